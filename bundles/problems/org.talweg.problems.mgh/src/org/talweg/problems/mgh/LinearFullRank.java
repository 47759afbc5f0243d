package org.talweg.problems.mgh;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.ScalableSquares;

/** Problem 32, {@code linear-full-rank}. */
public final class LinearFullRank extends ScalableSquares {

    /** Creates the problem from its size and declared parameters. */
    public LinearFullRank(Parameters parameters) {
        super(parameters.integer("n"), parameters.integer("m"), parameters.integer("m") - parameters.integer("n"));
    }

    @Override
    protected double startAt(int j) {
        return 1;
    }

    @Override
    public void residuals(double[] x, double[] r) {
        double shift = 2 * sum(x, n) / m + 1;
        for (int i = 0; i < m; i++) {
            r[i] = padded(x, i) - shift;
        }
    }

    @Override
    protected void transposeTimes(double[] x, double[] w, double[] out) {
        double shift = 2 * sum(w, m) / m;
        for (int j = 0; j < n; j++) {
            out[j] = w[j] - shift;
        }
    }
}
