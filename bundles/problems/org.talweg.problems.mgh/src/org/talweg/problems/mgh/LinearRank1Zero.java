package org.talweg.problems.mgh;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.ScalableSquares;
import org.talweg.problems.shapes.Sum;

/** Problem 34, {@code linear-rank-1-zero}. */
public final class LinearRank1Zero extends ScalableSquares {

    /** Creates the problem from its size and declared parameters. */
    public LinearRank1Zero(Parameters parameters) {
        super(parameters.integer("n"), parameters.integer("m"), minimum(parameters.integer("m")));
    }

    @Override
    protected double startAt(int j) {
        return 1;
    }

    @Override
    public void residuals(double[] x, double[] r) {
        double s = Sum.over(2, n - 1, j -> j * x[j - 1]);
        for (int i = 1; i <= m; i++) {
            r[i - 1] = i == 1 || i == m ? -1 : (i - 1) * s - 1;
        }
    }

    @Override
    protected void transposeTimes(double[] x, double[] w, double[] out) {
        double total = Sum.over(2, m - 1, i -> (i - 1) * w[i - 1]);
        for (int j = 1; j <= n; j++) {
            out[j - 1] = j == 1 || j == n ? 0 : j * total;
        }
    }

    private static double minimum(double m) {
        return (m * m + 3 * m - 6) / (2 * (2 * m - 3));
    }
}
