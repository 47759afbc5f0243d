package org.talweg.problems.mgh;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.ScalableSquares;

/** Problem 27, {@code brown-almost-linear}. */
public final class BrownAlmostLinear extends ScalableSquares {

    /** Creates the problem from its size and declared parameters. */
    public BrownAlmostLinear(Parameters parameters) {
        super(parameters.integer("n"), parameters.integer("n"), 0);
    }

    @Override
    protected double startAt(int j) {
        return 0.5;
    }

    @Override
    public void residuals(double[] x, double[] r) {
        double excess = sum(x, n) - (n + 1);
        double product = 1;
        for (int j = 0; j < n; j++) {
            r[j] = x[j] + excess;
            product *= x[j];
        }
        r[n - 1] = product - 1;
    }

    @Override
    protected void transposeTimes(double[] x, double[] w, double[] out) {
        // The product of all but x_j, from both sides and with no division, since x_j may be 0.
        double before = 1;
        for (int j = 0; j < n; j++) {
            out[j] = before;
            before *= x[j];
        }
        double total = sum(w, n - 1);
        double after = 1;
        for (int j = n - 1; j >= 0; j--) {
            out[j] = out[j] * after * w[n - 1] + total + (j < n - 1 ? w[j] : 0);
            after *= x[j];
        }
    }
}
