package org.talweg.problems.andrei;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.ScalableSquares;

/** {@code generalized-tridiagonal-2}: f = Σ ((5 − 3x_i − x_i²) x_i − x_{i−1} − 3x_{i+1} + 1)², x₀ = x_{n+1} = 0. */
public final class GeneralizedTridiagonal2 extends ScalableSquares {

    /** Creates the problem from its size and declared parameters. */
    public GeneralizedTridiagonal2(Parameters parameters) {
        super(parameters.integer("n"), parameters.integer("n"), 0);
    }

    @Override
    protected double startAt(int j) {
        return -1;
    }

    @Override
    public void residuals(double[] x, double[] r) {
        for (int i = 0; i < n; i++) {
            r[i] = (5 - 3 * x[i] - x[i] * x[i]) * x[i] - padded(x, i - 1) - 3 * padded(x, i + 1) + 1;
        }
    }

    @Override
    protected void transposeTimes(double[] x, double[] w, double[] out) {
        for (int j = 0; j < n; j++) {
            out[j] = (5 - 6 * x[j] - 3 * x[j] * x[j]) * w[j] - padded(w, j + 1) - 3 * padded(w, j - 1);
        }
    }
}
