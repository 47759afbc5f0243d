package org.talweg.formula;

import org.talweg.formula.graph.Arithmetic;

/** Multiplies out the factors of a stage. Derivatives use the products before and after a factor, so it may be 0. */
record Products(Stage stage) {
    void values() {
        double[] factors = stage.factors(Memory.VALUE);
        double[] results = stage.results(Memory.VALUE);
        for (int run = 0; run < results.length; run++) {
            double product = 1;
            for (int k = stage.loop.start(run); k < stage.loop.start(run + 1); k++) {
                product *= factors[k];
            }
            results[run] = product;
        }
    }

    void tangents() {
        double[] factors = stage.factors(Memory.VALUE);
        double[] tangents = stage.factors(Memory.TANGENT);
        double[] results = stage.results(Memory.TANGENT);
        for (int run = 0; run < results.length; run++) {
            double product = 1;
            double tangent = 0;
            for (int k = stage.loop.start(run); k < stage.loop.start(run + 1); k++) {
                tangent = tangent * factors[k] + product * tangents[k];
                product *= factors[k];
            }
            results[run] = tangent;
        }
    }

    /** The adjoint of a factor is that of the product, times the factors before it, times those after it. */
    void adjoints() {
        double[] factors = stage.factors(Memory.VALUE);
        double[] adjoints = stage.factors(Memory.ADJOINT);
        double[] seeds = stage.results(Memory.ADJOINT);
        for (int run = 0; run < seeds.length; run++) {
            double before = 1;
            for (int k = stage.loop.start(run); k < stage.loop.start(run + 1); k++) {
                adjoints[k] = before;
                before *= factors[k];
            }
            double after = 1;
            for (int k = stage.loop.start(run + 1) - 1; k >= stage.loop.start(run); k--) {
                adjoints[k] = times(seeds[run], adjoints[k] * after);
                after *= factors[k];
            }
        }
    }

    /** The tangents of {@link #adjoints}. The factors' adjoints serve as work space, and are then restored. */
    void curvatures() {
        double[] factors = stage.factors(Memory.VALUE);
        double[] tangents = stage.factors(Memory.TANGENT);
        double[] adjoints = stage.factors(Memory.ADJOINT);
        double[] curvatures = stage.factors(Memory.CURVATURE);
        double[] seeds = stage.results(Memory.ADJOINT);
        double[] seedTangents = stage.results(Memory.CURVATURE);
        for (int run = 0; run < seeds.length; run++) {
            double product = 1;
            double tangent = 0;
            for (int k = stage.loop.start(run); k < stage.loop.start(run + 1); k++) {
                adjoints[k] = product;
                curvatures[k] = tangent;
                tangent = tangent * factors[k] + product * tangents[k];
                product *= factors[k];
            }
            product = 1;
            tangent = 0;
            for (int k = stage.loop.start(run + 1) - 1; k >= stage.loop.start(run); k--) {
                double others = adjoints[k] * product;
                curvatures[k] = times(seedTangents[run], others)
                        + times(seeds[run], curvatures[k] * product + adjoints[k] * tangent);
                adjoints[k] = times(seeds[run], others);
                tangent = tangent * factors[k] + product * tangents[k];
                product *= factors[k];
            }
        }
    }

    private double times(double seed, double slope) {
        return stage.loop.inBranch ? Arithmetic.absorb(seed, slope) : seed * slope;
    }
}
