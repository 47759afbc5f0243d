package org.talweg.problems.mgh;

import static java.lang.StrictMath.sqrt;

import org.talweg.problems.shapes.DenseSquares;

/** Problem 14, {@code wood}. */
public final class Wood extends DenseSquares {

    /** Creates the problem. */
    public Wood() {
        super(6, 0, -3, -1, -3, -1);
    }

    @Override
    protected double residual(int i, double[] x, double[] row) {
        if (i > 4) {
            row[1] = i == 5 ? sqrt(10) : 1 / sqrt(10);
            row[3] = i == 5 ? row[1] : -row[1];
            return row[1] * (i == 5 ? x[1] + x[3] - 2 : x[1] - x[3]);
        }
        // Two Rosenbrock valleys, in (x₁, x₂) and in (x₃, x₄).
        int a = i <= 2 ? 0 : 2;
        if (i % 2 == 0) {
            row[a] = -1;
            return 1 - x[a];
        }
        double weight = i == 1 ? 10 : sqrt(90);
        row[a] = -2 * weight * x[a];
        row[a + 1] = weight;
        return weight * (x[a + 1] - x[a] * x[a]);
    }
}
