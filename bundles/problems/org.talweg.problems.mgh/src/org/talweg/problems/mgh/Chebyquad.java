package org.talweg.problems.mgh;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.ScalableSquares;

/** Problem 35, {@code chebyquad}. */
public final class Chebyquad extends ScalableSquares {

    /** Creates the problem from its size and declared parameters. */
    public Chebyquad(Parameters parameters) {
        super(
                parameters.integer("n"),
                parameters.integer("m"),
                parameters.integer("m") == parameters.integer("n") ? minimum(parameters.integer("n")) : UNKNOWN);
    }

    @Override
    protected double startAt(int j) {
        return j / (n + 1.0);
    }

    @Override
    public void residuals(double[] x, double[] r) {
        for (int i = 1; i <= m; i++) {
            r[i - 1] = i % 2 == 0 ? 1 / ((double) i * i - 1) : 0;
        }
        for (int j = 0; j < n; j++) {
            double z = 2 * x[j] - 1;
            double lower = 1;
            double chebyshev = z;
            for (int i = 0; i < m; i++) {
                r[i] += chebyshev / n;
                double higher = 2 * z * chebyshev - lower;
                lower = chebyshev;
                chebyshev = higher;
            }
        }
    }

    @Override
    protected void transposeTimes(double[] x, double[] w, double[] out) {
        for (int j = 0; j < n; j++) {
            // T_i′ = i U_{i−1}, with U the Chebyshev polynomials of the second kind.
            double z = 2 * x[j] - 1;
            double lower = 0;
            double secondKind = 1;
            double total = 0;
            for (int i = 1; i <= m; i++) {
                total += w[i - 1] * i * secondKind;
                double higher = 2 * z * secondKind - lower;
                lower = secondKind;
                secondKind = higher;
            }
            out[j] = 2 * total / n;
        }
    }

    private static double minimum(int n) {
        return switch (n) {
            case 8 -> 3.51687373e-3;
            // Lower than the 6.50395e-3 of the paper, which is a local minimum.
            case 10 -> 4.7727137e-3;
            default -> n <= 9 ? 0 : UNKNOWN;
        };
    }
}
