package org.talweg.problems.mgh;

import org.talweg.problems.shapes.DenseSquares;

/** Problem 15, {@code kowalik-osborne}. */
public final class KowalikOsborne extends DenseSquares {
    private static final double[] Y = {
        0.1957, 0.1947, 0.1735, 0.1600, 0.0844, 0.0627, 0.0456, 0.0342, 0.0323, 0.0235, 0.0246
    };
    private static final double[] U = {4, 2, 1, 0.5, 0.25, 0.167, 0.125, 0.1, 0.0833, 0.0714, 0.0625};

    /** Creates the problem. */
    public KowalikOsborne() {
        super(Y.length, 3.07505604e-4, 0.25, 0.39, 0.415, 0.39);
    }

    @Override
    protected double residual(int i, double[] x, double[] row) {
        double u = U[i - 1];
        double divisor = u * u + u * x[2] + x[3];
        double ratio = (u * u + u * x[1]) / divisor;
        row[0] = -ratio;
        row[1] = -x[0] * u / divisor;
        row[3] = x[0] * ratio / divisor;
        row[2] = u * row[3];
        return Y[i - 1] - x[0] * ratio;
    }
}
