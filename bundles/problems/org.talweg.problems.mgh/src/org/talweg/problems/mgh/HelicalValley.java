package org.talweg.problems.mgh;

import static java.lang.StrictMath.atan;
import static java.lang.StrictMath.sqrt;

import org.talweg.problems.shapes.DenseSquares;

/** Problem 7, {@code helical-valley}. */
public final class HelicalValley extends DenseSquares {

    /** Creates the problem. */
    public HelicalValley() {
        super(3, 0, -1, 0, 0);
    }

    @Override
    protected double residual(int i, double[] x, double[] row) {
        double squaredRadius = x[0] * x[0] + x[1] * x[1];
        if (i == 1) {
            row[0] = 100 * x[1] / (2 * Math.PI * squaredRadius);
            row[1] = -100 * x[0] / (2 * Math.PI * squaredRadius);
            row[2] = 10;
            return 10 * (x[2] - 10 * turns(x[0], x[1]));
        }
        if (i == 2) {
            double radius = sqrt(squaredRadius);
            row[0] = 10 * x[0] / radius;
            row[1] = 10 * x[1] / radius;
            return 10 * (radius - 1);
        }
        row[2] = 1;
        return x[2];
    }

    /** θ in [−¼, ¾): the cut is on the negative x₂ axis, not where atan2 has it. */
    private static double turns(double x1, double x2) {
        if (x1 == 0) {
            return Math.signum(x2) / 4;
        }
        return atan(x2 / x1) / (2 * Math.PI) + (x1 < 0 ? 0.5 : 0);
    }
}
