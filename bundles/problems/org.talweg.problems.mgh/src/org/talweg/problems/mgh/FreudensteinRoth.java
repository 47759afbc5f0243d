package org.talweg.problems.mgh;

import org.talweg.problems.shapes.DenseSquares;

/** Problem 2, {@code freudenstein-roth}. */
public final class FreudensteinRoth extends DenseSquares {

    /** Creates the problem. */
    public FreudensteinRoth() {
        super(2, 0, 0.5, -2);
    }

    @Override
    protected double residual(int i, double[] x, double[] row) {
        double b = x[1];
        row[0] = 1;
        if (i == 1) {
            row[1] = (10 - 3 * b) * b - 2;
            return -13 + x[0] + ((5 - b) * b - 2) * b;
        }
        row[1] = (3 * b + 2) * b - 14;
        return -29 + x[0] + ((b + 1) * b - 14) * b;
    }
}
