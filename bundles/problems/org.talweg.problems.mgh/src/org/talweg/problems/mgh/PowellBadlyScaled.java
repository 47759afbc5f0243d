package org.talweg.problems.mgh;

import static java.lang.StrictMath.exp;

import org.talweg.problems.shapes.DenseSquares;

/** Problem 3, {@code powell-badly-scaled}. */
public final class PowellBadlyScaled extends DenseSquares {

    /** Creates the problem. */
    public PowellBadlyScaled() {
        super(2, 0, 0, 1);
    }

    @Override
    protected double residual(int i, double[] x, double[] row) {
        if (i == 1) {
            row[0] = 1e4 * x[1];
            row[1] = 1e4 * x[0];
            return 1e4 * x[0] * x[1] - 1;
        }
        row[0] = -exp(-x[0]);
        row[1] = -exp(-x[1]);
        return -row[0] - row[1] - 1.0001;
    }
}
