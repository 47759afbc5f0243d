package org.talweg.problems.mgh;

import static java.lang.StrictMath.sqrt;
import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.ScalableSquares;

/** Problem 23, {@code penalty-1}. */
public final class Penalty1 extends ScalableSquares {
    private static final double WEIGHT = sqrt(1e-5);

    /** Creates the problem from its size and declared parameters. */
    public Penalty1(Parameters parameters) {
        super(parameters.integer("n"), parameters.integer("n") + 1, minimum(parameters.integer("n")));
    }

    @Override
    protected double startAt(int j) {
        return j;
    }

    @Override
    public void residuals(double[] x, double[] r) {
        for (int j = 0; j < n; j++) {
            r[j] = WEIGHT * (x[j] - 1);
        }
        r[n] = dot(x, x) - 0.25;
    }

    @Override
    protected void transposeTimes(double[] x, double[] w, double[] out) {
        for (int j = 0; j < n; j++) {
            out[j] = WEIGHT * w[j] + 2 * x[j] * w[n];
        }
    }

    private static double minimum(int n) {
        return switch (n) {
            case 4 -> 2.24997e-5;
            case 10 -> 7.08765147e-5;
            default -> UNKNOWN;
        };
    }
}
