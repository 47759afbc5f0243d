package org.talweg.problems.mgh;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.ScalableSquares;

/** Problem 31, {@code broyden-banded}. */
public final class BroydenBanded extends ScalableSquares {
    private static final int BELOW = 5;

    /** Creates the problem from its size and declared parameters. */
    public BroydenBanded(Parameters parameters) {
        super(parameters.integer("n"), parameters.integer("n"), 0);
    }

    @Override
    protected double startAt(int j) {
        return -1;
    }

    @Override
    public void residuals(double[] x, double[] r) {
        for (int i = 0; i < n; i++) {
            r[i] = x[i] * (2 + 5 * x[i] * x[i]) + 1;
            for (int j = Math.max(0, i - BELOW); j <= Math.min(n - 1, i + 1); j++) {
                r[i] -= j == i ? 0 : x[j] * (1 + x[j]);
            }
        }
    }

    @Override
    protected void transposeTimes(double[] x, double[] w, double[] out) {
        for (int j = 0; j < n; j++) {
            double neighbours = padded(w, j - 1);
            for (int i = j + 1; i <= j + BELOW; i++) {
                neighbours += padded(w, i);
            }
            out[j] = (2 + 15 * x[j] * x[j]) * w[j] - (1 + 2 * x[j]) * neighbours;
        }
    }
}
