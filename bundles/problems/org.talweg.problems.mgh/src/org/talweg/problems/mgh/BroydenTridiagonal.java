package org.talweg.problems.mgh;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.ScalableSquares;

/** Problem 30, {@code broyden-tridiagonal}. */
public final class BroydenTridiagonal extends ScalableSquares {

    /** Creates the problem from its size and declared parameters. */
    public BroydenTridiagonal(Parameters parameters) {
        super(parameters.integer("n"), parameters.integer("n"), 0);
    }

    @Override
    protected double startAt(int j) {
        return -1;
    }

    @Override
    public void residuals(double[] x, double[] r) {
        for (int i = 0; i < n; i++) {
            r[i] = (3 - 2 * x[i]) * x[i] - padded(x, i - 1) - 2 * padded(x, i + 1) + 1;
        }
    }

    @Override
    protected void transposeTimes(double[] x, double[] w, double[] out) {
        for (int j = 0; j < n; j++) {
            out[j] = (3 - 4 * x[j]) * w[j] - padded(w, j + 1) - 2 * padded(w, j - 1);
        }
    }
}
