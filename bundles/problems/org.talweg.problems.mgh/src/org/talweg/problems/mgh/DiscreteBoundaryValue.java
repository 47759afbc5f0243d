package org.talweg.problems.mgh;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.ScalableSquares;

/** Problem 28, {@code discrete-boundary-value}. */
public final class DiscreteBoundaryValue extends ScalableSquares {

    /** Creates the problem from its size and declared parameters. */
    public DiscreteBoundaryValue(Parameters parameters) {
        super(parameters.integer("n"), parameters.integer("n"), 0);
    }

    @Override
    protected double startAt(int j) {
        double t = j / (n + 1.0);
        return t * (t - 1);
    }

    @Override
    public void residuals(double[] x, double[] r) {
        double h = 1.0 / (n + 1);
        for (int i = 0; i < n; i++) {
            double u = x[i] + (i + 1) * h + 1;
            r[i] = 2 * x[i] - padded(x, i - 1) - padded(x, i + 1) + h * h * u * u * u / 2;
        }
    }

    @Override
    protected void transposeTimes(double[] x, double[] w, double[] out) {
        double h = 1.0 / (n + 1);
        for (int j = 0; j < n; j++) {
            double u = x[j] + (j + 1) * h + 1;
            out[j] = (2 + 1.5 * h * h * u * u) * w[j] - padded(w, j - 1) - padded(w, j + 1);
        }
    }
}
