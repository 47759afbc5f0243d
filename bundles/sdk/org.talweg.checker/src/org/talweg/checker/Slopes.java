package org.talweg.checker;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.talweg.core.math.Vectors;

/**
 * Fourth-order differences of a vector function at one point, with an estimate of their own error. A derivative is
 * contradicted only if no step confirms it and two steps agree on another value, so that kinks, bad scaling and
 * rounding raise no alarm.
 */
final class Slopes {
    private static final double[] STEPS = {1e-4, 1e-5, 1e-6, 1e-3, 1e-8};
    private static final double AGREEMENT = 1e-6;
    private static final double RESOLUTION = 1e-2;
    private static final double SAFETY = 10;
    private static final double NOISE_IN_ULPS = 100;

    private final UnaryOperator<double[]> function;
    private final double[] x;
    private final double[] centre;
    private final double noise;

    /** A derivative of the function's element {@code row} that the differences contradict. */
    record Contradiction(int row, double stated, double estimated) {}

    /** The function at x + kh for k = −2, −1, 1, 2. */
    private record Stencil(double h, List<double[]> values) {}

    Slopes(UnaryOperator<double[]> function, double[] x) {
        this.function = function;
        this.x = x;
        centre = function.apply(x);
        noise = NOISE_IN_ULPS * Math.ulp(Vectors.maxNorm(centre));
    }

    /** The first of the stated derivatives by x_column that is wrong. */
    Optional<Contradiction> contradiction(int column, IntToDoubleFunction stated) {
        List<Stencil> stencils = new ArrayList<>();
        for (int row = 0; row < centre.length; row++) {
            OptionalDouble other = otherValue(stencils, column, row, stated.applyAsDouble(row));
            if (other.isPresent()) {
                return Optional.of(new Contradiction(row, stated.applyAsDouble(row), other.getAsDouble()));
            }
        }
        return Optional.empty();
    }

    /** Adds to the stencils only as far as it needs them. */
    private OptionalDouble otherValue(List<Stencil> stencils, int column, int row, double stated) {
        List<Double> conflicting = new ArrayList<>();
        for (int i = 0; i < STEPS.length; i++) {
            if (i == stencils.size()) {
                stencils.add(stencil(column, STEPS[i]));
            }
            double h = stencils.get(i).h();
            List<double[]> f = stencils.get(i).values();
            double near = (f.get(2)[row] - f.get(1)[row]) / (2 * h);
            double far = (f.get(3)[row] - f.get(0)[row]) / (4 * h);
            double estimate = (4 * near - far) / 3;
            // The fourth difference over h: the jump in slope at a kink, and next to nothing where all is smooth.
            double kink = (f.get(0)[row] + f.get(3)[row] - 4 * (f.get(1)[row] + f.get(2)[row]) + 6 * centre[row]) / h;
            double roughness = Math.abs(near - far) + Math.abs(kink);
            double uncertainty = SAFETY * roughness + noise / h;
            // A step that spans whole waves of the function says nothing of its slope.
            boolean resolved = roughness <= RESOLUTION * Math.abs(estimate) + noise / h;
            double error = Math.abs(stated - estimate);
            if (error <= AGREEMENT * Math.abs(estimate)) {
                return OptionalDouble.empty();
            }
            // A derivative that is not finite is wrong wherever the function is plainly smooth.
            if (resolved
                    && (Double.isFinite(stated) ? error > uncertainty : uncertainty < Math.abs(estimate) / SAFETY)) {
                conflicting.add(estimate);
            }
        }
        for (int i = 1; i < conflicting.size(); i++) {
            double estimate = conflicting.get(i - 1);
            double gap = Math.abs(Double.isFinite(stated) ? stated - estimate : estimate);
            if (SAFETY * Math.abs(conflicting.get(i) - estimate) < gap) {
                return OptionalDouble.of(estimate);
            }
        }
        return OptionalDouble.empty();
    }

    private Stencil stencil(int column, double step) {
        // A power of two, so that x + kh is nearly always exact.
        double h = Math.scalb(1.0, Math.getExponent(step * (Math.abs(x[column]) + 0.1)));
        List<double[]> values = new ArrayList<>();
        for (int k : new int[] {-2, -1, 1, 2}) {
            double[] moved = x.clone();
            moved[column] += k * h;
            values.add(function.apply(moved));
        }
        return new Stencil(h, values);
    }
}
