package org.talweg.problems.mgh;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.ScalableSquares;
import org.talweg.problems.shapes.Sum;

/** Problem 25, {@code variably-dimensioned}. */
public final class VariablyDimensioned extends ScalableSquares {

    /** Creates the problem from its size and declared parameters. */
    public VariablyDimensioned(Parameters parameters) {
        super(parameters.integer("n"), parameters.integer("n") + 2, 0);
    }

    @Override
    protected double startAt(int j) {
        return 1 - (double) j / n;
    }

    @Override
    public void residuals(double[] x, double[] r) {
        for (int j = 0; j < n; j++) {
            r[j] = x[j] - 1;
        }
        r[n] = weightedSum(x);
        r[n + 1] = r[n] * r[n];
    }

    @Override
    protected void transposeTimes(double[] x, double[] w, double[] out) {
        double throughSum = w[n] + 2 * weightedSum(x) * w[n + 1];
        for (int j = 0; j < n; j++) {
            out[j] = w[j] + (j + 1) * throughSum;
        }
    }

    private double weightedSum(double[] x) {
        return Sum.over(1, n, j -> j * (x[j - 1] - 1));
    }
}
