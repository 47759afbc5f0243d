package org.talweg.problems.mgh;

import static java.lang.StrictMath.exp;

import org.talweg.problems.shapes.DenseSquares;

/** Problem 19, {@code osborne-2}. */
public final class Osborne2 extends DenseSquares {
    private static final double[] Y = {
        1.366, 1.191, 1.112, 1.013, 0.991, 0.885, 0.831, 0.847, 0.786, 0.725, 0.746, 0.679, 0.608, 0.655, 0.616, 0.606,
        0.602, 0.626, 0.651, 0.724, 0.649, 0.649, 0.694, 0.644, 0.624, 0.661, 0.612, 0.558, 0.533, 0.495, 0.500, 0.423,
        0.395, 0.375, 0.372, 0.391, 0.396, 0.405, 0.428, 0.429, 0.523, 0.562, 0.607, 0.653, 0.672, 0.708, 0.633, 0.668,
        0.645, 0.632, 0.591, 0.559, 0.597, 0.625, 0.739, 0.710, 0.729, 0.720, 0.636, 0.581, 0.428, 0.292, 0.162, 0.098,
        0.054
    };

    /** Creates the problem. */
    public Osborne2() {
        super(Y.length, 4.01377363e-2, 1.3, 0.65, 0.65, 0.7, 0.6, 3, 5, 7, 2, 4.5, 5.5);
    }

    @Override
    protected double residual(int i, double[] x, double[] row) {
        double t = (i - 1) / 10.0;
        double decay = exp(-t * x[4]);
        row[0] = -decay;
        row[4] = t * x[0] * decay;
        double model = x[0] * decay;
        for (int peak = 1; peak <= 3; peak++) {
            double offset = t - x[7 + peak];
            double bell = exp(-offset * offset * x[4 + peak]);
            row[peak] = -bell;
            row[4 + peak] = x[peak] * bell * offset * offset;
            row[7 + peak] = -2 * x[peak] * bell * offset * x[4 + peak];
            model += x[peak] * bell;
        }
        return Y[i - 1] - model;
    }
}
