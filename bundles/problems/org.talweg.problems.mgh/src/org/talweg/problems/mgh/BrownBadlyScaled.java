package org.talweg.problems.mgh;

import org.talweg.problems.shapes.DenseSquares;

/** Problem 4, {@code brown-badly-scaled}. */
public final class BrownBadlyScaled extends DenseSquares {

    /** Creates the problem. */
    public BrownBadlyScaled() {
        super(3, 0, 1, 1);
    }

    @Override
    protected double residual(int i, double[] x, double[] row) {
        if (i <= 2) {
            row[i - 1] = 1;
            return i == 1 ? x[0] - 1e6 : x[1] - 2e-6;
        }
        row[0] = x[1];
        row[1] = x[0];
        return x[0] * x[1] - 2;
    }
}
