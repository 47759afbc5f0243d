package org.talweg.problems.mgh;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.ScalableSquares;

/** Problem 26, {@code trigonometric}. */
public class Trigonometric extends ScalableSquares {

    /** Creates the problem from its size and declared parameters. */
    public Trigonometric(Parameters parameters) {
        super(parameters.integer("n"), parameters.integer("n"), 0);
    }

    @Override
    protected double startAt(int j) {
        return 1.0 / n;
    }

    @Override
    public void residuals(double[] x, double[] r) {
        // 1 − cos x as 2 sin²(x/2): at large n the start is so near 0 that the difference would lose its digits.
        for (int j = 0; j < n; j++) {
            double halfSine = sin(x[j] / 2);
            r[j] = 2 * halfSine * halfSine;
        }
        double total = sum(r, n);
        for (int j = 0; j < n; j++) {
            r[j] = total + (j + 1) * r[j] - sin(x[j]);
        }
    }

    @Override
    protected void transposeTimes(double[] x, double[] w, double[] out) {
        double total = sum(w, n);
        for (int j = 0; j < n; j++) {
            out[j] = sin(x[j]) * (total + (j + 1) * w[j]) - cos(x[j]) * w[j];
        }
    }
}
