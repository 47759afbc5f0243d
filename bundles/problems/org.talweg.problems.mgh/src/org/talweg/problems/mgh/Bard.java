package org.talweg.problems.mgh;

import org.talweg.problems.shapes.DenseSquares;

/** Problem 8, {@code bard}. */
public final class Bard extends DenseSquares {
    private static final double[] Y = {
        0.14, 0.18, 0.22, 0.25, 0.29, 0.32, 0.35, 0.39, 0.37, 0.58, 0.73, 0.96, 1.34, 2.10, 4.39
    };

    /** Creates the problem. */
    public Bard() {
        super(Y.length, 8.21487731e-3, 1, 1, 1);
    }

    @Override
    protected double residual(int i, double[] x, double[] row) {
        double v = 16 - i;
        double w = Math.min(i, v);
        double divisor = v * x[1] + w * x[2];
        row[0] = -1;
        row[1] = i * v / (divisor * divisor);
        row[2] = i * w / (divisor * divisor);
        return Y[i - 1] - (x[0] + i / divisor);
    }
}
