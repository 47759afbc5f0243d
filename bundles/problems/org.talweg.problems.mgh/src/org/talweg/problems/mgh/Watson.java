package org.talweg.problems.mgh;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.DenseSquares;

/** Problem 20, {@code watson}. */
public final class Watson extends DenseSquares {

    /** Creates the problem from its size and declared parameters. */
    public Watson(Parameters parameters) {
        super(31, minimum(parameters.integer("n")), new double[parameters.integer("n")]);
    }

    @Override
    protected double residual(int i, double[] x, double[] row) {
        if (i == 30) {
            row[0] = 1;
            return x[0];
        }
        if (i == 31) {
            row[0] = -2 * x[0];
            row[1] = 1;
            return x[1] - x[0] * x[0] - 1;
        }
        // The defect of p′ = p² + 1 at t, for the polynomial p with coefficients x.
        double t = i / 29.0;
        double p = 0;
        double slope = 0;
        for (int j = x.length - 1; j >= 0; j--) {
            slope = slope * t + p;
            p = p * t + x[j];
        }
        double power = 1;
        for (int j = 0; j < x.length; j++) {
            row[j] = power * (j / t - 2 * p);
            power *= t;
        }
        return slope - p * p - 1;
    }

    private static double minimum(int n) {
        return switch (n) {
            case 6 -> 2.28767e-3;
            case 9 -> 1.39976014e-6;
            case 12 -> 4.72238e-10;
            default -> UNKNOWN;
        };
    }
}
