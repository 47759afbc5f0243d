package org.talweg.problems.mgh;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.ScalableSquares;

/** Problem 21, {@code extended-rosenbrock}. */
public final class ExtendedRosenbrock extends ScalableSquares {

    /** Creates the problem from its size and declared parameters. */
    public ExtendedRosenbrock(Parameters parameters) {
        super(parameters.integer("n"), parameters.integer("n"), 0);
    }

    @Override
    protected double startAt(int j) {
        return j % 2 == 1 ? -1.2 : 1;
    }

    @Override
    public void residuals(double[] x, double[] r) {
        for (int i = 0; i < n; i += 2) {
            r[i] = 10 * (x[i + 1] - x[i] * x[i]);
            r[i + 1] = 1 - x[i];
        }
    }

    @Override
    protected void transposeTimes(double[] x, double[] w, double[] out) {
        for (int i = 0; i < n; i += 2) {
            out[i] = -20 * x[i] * w[i] - w[i + 1];
            out[i + 1] = 10 * w[i];
        }
    }
}
