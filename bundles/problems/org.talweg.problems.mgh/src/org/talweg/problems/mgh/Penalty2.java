package org.talweg.problems.mgh;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.sqrt;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.ScalableSquares;

/** Problem 24, {@code penalty-2}. */
public final class Penalty2 extends ScalableSquares {
    private static final double WEIGHT = sqrt(1e-5);

    /** Creates the problem from its size and declared parameters. */
    public Penalty2(Parameters parameters) {
        super(parameters.integer("n"), 2 * parameters.integer("n"), minimum(parameters.integer("n")));
    }

    @Override
    protected double startAt(int j) {
        return 0.5;
    }

    @Override
    public void residuals(double[] x, double[] r) {
        r[0] = x[0] - 0.2;
        double weighted = n * x[0] * x[0];
        for (int j = 1; j < n; j++) {
            double growth = exp(x[j] / 10);
            r[j] = WEIGHT * (growth + exp(x[j - 1] / 10) - exp((j + 1) / 10.0) - exp(j / 10.0));
            r[n + j - 1] = WEIGHT * (growth - exp(-0.1));
            weighted += (n - j) * x[j] * x[j];
        }
        r[2 * n - 1] = weighted - 1;
    }

    @Override
    protected void transposeTimes(double[] x, double[] w, double[] out) {
        for (int j = 0; j < n; j++) {
            double throughExp = (j > 0 ? w[j] + w[n + j - 1] : 0) + (j + 1 < n ? w[j + 1] : 0);
            out[j] = WEIGHT * exp(x[j] / 10) / 10 * throughExp + 2.0 * (n - j) * x[j] * w[2 * n - 1];
        }
        out[0] += w[0];
    }

    private static double minimum(int n) {
        return switch (n) {
            case 4 -> 9.37629e-6;
            case 10 -> 2.93660537e-4;
            default -> UNKNOWN;
        };
    }
}
