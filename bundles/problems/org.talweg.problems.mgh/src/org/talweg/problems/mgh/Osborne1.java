package org.talweg.problems.mgh;

import static java.lang.StrictMath.exp;

import org.talweg.problems.shapes.DenseSquares;

/** Problem 17, {@code osborne-1}. */
public final class Osborne1 extends DenseSquares {
    private static final double[] Y = {
        0.844, 0.908, 0.932, 0.936, 0.925, 0.908, 0.881, 0.850, 0.818, 0.784, 0.751, 0.718, 0.685, 0.658, 0.628, 0.603,
        0.580, 0.558, 0.538, 0.522, 0.506, 0.490, 0.478, 0.467, 0.457, 0.448, 0.438, 0.431, 0.424, 0.420, 0.414, 0.411,
        0.406
    };

    /** Creates the problem. */
    public Osborne1() {
        super(Y.length, 5.4648947e-5, 0.5, 1.5, -1, 0.01, 0.02);
    }

    @Override
    protected double residual(int i, double[] x, double[] row) {
        double t = 10.0 * (i - 1);
        row[0] = -1;
        row[1] = -exp(-t * x[3]);
        row[2] = -exp(-t * x[4]);
        row[3] = -t * x[1] * row[1];
        row[4] = -t * x[2] * row[2];
        return Y[i - 1] - x[0] + x[1] * row[1] + x[2] * row[2];
    }
}
