package org.talweg.problems.literature;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sin;
import static java.lang.StrictMath.sqrt;
import static org.talweg.problems.shapes.Powers.cube;
import static org.talweg.problems.shapes.Powers.fourth;
import static org.talweg.problems.shapes.Powers.square;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.talweg.core.Parameters;
import org.talweg.problems.shapes.ScalableSquares;
import org.talweg.problems.shapes.Sum;

/** {@code mancino}: r_i = 14n x_i + (i − n/2)³ + Σ_{j≠i} v (sin⁵ ln v + cos⁵ ln v), v = √(x_j² + i/j). */
public final class Mancino extends ScalableSquares {

    /** Creates the problem from its size and declared parameters. */
    public Mancino(Parameters parameters) {
        super(parameters.integer("n"), parameters.integer("n"), 0);
    }

    @Override
    protected double startAt(int j) {
        return -14.0 * n * residual(j, index -> 0) / (196 * square(n) - 36 * square(n - 1));
    }

    @Override
    public void residuals(double[] x, double[] r) {
        Arrays.setAll(r, index -> residual(index + 1, j -> x[j - 1]));
    }

    @Override
    protected void transposeTimes(double[] x, double[] w, double[] out) {
        for (int index = 0; index < n; index++) {
            int j = index + 1;
            // Zeros are skipped, since w is a unit vector when a row of the Jacobian is asked for.
            out[index] = Sum.over(1, n, i -> w[i - 1] == 0 ? 0 : w[i - 1] * derivative(i, j, x[j - 1]));
        }
    }

    private double residual(int i, IntToDoubleFunction x) {
        double coupling = Sum.over(1, n, j -> j == i ? 0 : coupling(i, j, x.applyAsDouble(j)));
        return 14.0 * n * x.applyAsDouble(i) + cube(i - n / 2.0) + coupling;
    }

    private static double coupling(int i, int j, double x) {
        double v = sqrt(x * x + (double) i / j);
        double angle = log(v);
        double s = sin(angle);
        double c = cos(angle);
        return v * (fourth(s) * s + fourth(c) * c);
    }

    /** ∂r_i/∂x_j at x_j = x. */
    private double derivative(int i, int j, double x) {
        if (i == j) {
            return 14.0 * n;
        }
        double v = sqrt(x * x + (double) i / j);
        double angle = log(v);
        double s = sin(angle);
        double c = cos(angle);
        return x / v * (fourth(s) * (s + 5 * c) + fourth(c) * (c - 5 * s));
    }
}
