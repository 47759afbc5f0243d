package org.talweg.solvers.quasinewton.variablemetric;

import org.talweg.core.run.Point;

/** {@code bfgs-al-bayati}: b = σ. Then H⁺y = σs, so the direction is scaled for the step 1/σ. */
public class AlBayatiBfgs extends WeightedBroyden {
    private double sigma = 1;

    /** The weight a of the first update. */
    double firstWeight(Curvatures c) {
        return 1;
    }

    @Override
    final Weights weights(Curvatures c) {
        sigma = c.sigma();
        return Weights.bfgs(c.isFirst() ? firstWeight(c) : 1, sigma);
    }

    @Override
    public void begin(Point point, double[] direction) {
        sigma = 1;
        super.begin(point, direction);
    }

    @Override
    public double naturalStep() {
        return 1 / sigma;
    }
}
