package org.talweg.problems.literature;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.ScalableSquares;

/** {@code wolfe}: f = Σ (x_{i−1} − x_i (3 − x_i/2) + 2x_{i+1} − 1)², x₀ = x_{n+1} = 0. */
public final class Wolfe extends ScalableSquares {

    /** Creates the problem from its size and declared parameters. */
    public Wolfe(Parameters parameters) {
        super(parameters.integer("n"), parameters.integer("n"), 0);
    }

    @Override
    protected double startAt(int j) {
        return -1;
    }

    @Override
    public void residuals(double[] x, double[] r) {
        for (int i = 0; i < n; i++) {
            r[i] = padded(x, i - 1) - x[i] * (3 - x[i] / 2) + 2 * padded(x, i + 1) - 1;
        }
    }

    @Override
    protected void transposeTimes(double[] x, double[] w, double[] out) {
        for (int j = 0; j < n; j++) {
            out[j] = (x[j] - 3) * w[j] + padded(w, j + 1) + 2 * padded(w, j - 1);
        }
    }
}
