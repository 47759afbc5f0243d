package org.talweg.problems.mgh;

import static java.lang.StrictMath.sqrt;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.ScalableSquares;

/** Problem 22, {@code extended-powell-singular}. */
public final class ExtendedPowellSingular extends ScalableSquares {
    private static final double[] START = {3, -1, 0, 1};

    /** Creates the problem from its size and declared parameters. */
    public ExtendedPowellSingular(Parameters parameters) {
        super(parameters.integer("n"), parameters.integer("n"), 0);
    }

    @Override
    protected double startAt(int j) {
        return START[(j - 1) % START.length];
    }

    @Override
    public void residuals(double[] x, double[] r) {
        for (int i = 0; i < n; i += 4) {
            double inner = x[i + 1] - 2 * x[i + 2];
            double outer = x[i] - x[i + 3];
            r[i] = x[i] + 10 * x[i + 1];
            r[i + 1] = sqrt(5) * (x[i + 2] - x[i + 3]);
            r[i + 2] = inner * inner;
            r[i + 3] = sqrt(10) * outer * outer;
        }
    }

    @Override
    protected void transposeTimes(double[] x, double[] w, double[] out) {
        for (int i = 0; i < n; i += 4) {
            double inner = 2 * (x[i + 1] - 2 * x[i + 2]) * w[i + 2];
            double outer = 2 * sqrt(10) * (x[i] - x[i + 3]) * w[i + 3];
            out[i] = w[i] + outer;
            out[i + 1] = 10 * w[i] + inner;
            out[i + 2] = sqrt(5) * w[i + 1] - 2 * inner;
            out[i + 3] = -sqrt(5) * w[i + 1] - outer;
        }
    }
}
