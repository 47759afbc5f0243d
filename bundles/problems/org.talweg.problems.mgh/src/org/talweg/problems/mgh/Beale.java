package org.talweg.problems.mgh;

import static java.lang.StrictMath.pow;

import org.talweg.problems.shapes.DenseSquares;

/** Problem 5, {@code beale}. */
public final class Beale extends DenseSquares {
    private static final double[] Y = {1.5, 2.25, 2.625};

    /** Creates the problem. */
    public Beale() {
        super(3, 0, 1, 1);
    }

    @Override
    protected double residual(int i, double[] x, double[] row) {
        double lowerPower = pow(x[1], i - 1);
        row[0] = lowerPower * x[1] - 1;
        row[1] = i * x[0] * lowerPower;
        return Y[i - 1] + x[0] * row[0];
    }
}
