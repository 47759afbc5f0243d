package org.talweg.problems.mgh;

import static java.lang.StrictMath.exp;

import org.talweg.problems.shapes.DenseSquares;

/** Problem 9, {@code gaussian}. */
public final class Gaussian extends DenseSquares {
    private static final double[] Y = {
        0.0009, 0.0044, 0.0175, 0.0540, 0.1295, 0.2420, 0.3521, 0.3989, 0.3521, 0.2420, 0.1295, 0.0540, 0.0175, 0.0044,
        0.0009
    };

    /** Creates the problem. */
    public Gaussian() {
        super(Y.length, 1.12793277e-8, 0.4, 1, 0);
    }

    @Override
    protected double residual(int i, double[] x, double[] row) {
        double offset = (8 - i) / 2.0 - x[2];
        double bell = exp(-x[1] * offset * offset / 2);
        row[0] = bell;
        row[1] = -x[0] * bell * offset * offset / 2;
        row[2] = x[0] * bell * x[1] * offset;
        return x[0] * bell - Y[i - 1];
    }
}
