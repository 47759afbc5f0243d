package org.talweg.problems.shapes;

import java.util.Arrays;
import org.talweg.core.math.Vectors;

/** A sum of squares of any size, defined by r and the product Jᵀw, so that a gradient needs no matrix. */
public abstract class ScalableSquares extends SumOfSquares {
    /** A problem with n variables and m residuals. */
    protected ScalableSquares(int n, int m, double minimum) {
        super(n, m, minimum);
    }

    /** x_j of the start, with j from 1. */
    protected abstract double startAt(int j);

    /** Writes all of J(x)ᵀw. */
    protected abstract void transposeTimes(double[] x, double[] w, double[] out);

    @Override
    public double[] start() {
        double[] start = new double[n];
        Arrays.setAll(start, index -> startAt(index + 1));
        return start;
    }

    @Override
    public double valueAndGradient(double[] x, double[] gradient) {
        double value = value(x);
        transposeTimes(x, work(), gradient);
        Vectors.scale(2, gradient, gradient);
        return value;
    }

    @Override
    public void jacobian(double[] x, double[] jacobian) {
        double[] unit = work();
        double[] row = new double[n];
        Arrays.fill(unit, 0);
        for (int i = 0; i < m; i++) {
            unit[i] = 1;
            transposeTimes(x, unit, row);
            System.arraycopy(row, 0, jacobian, i * n, n);
            unit[i] = 0;
        }
    }

    /** The element at that index, or 0 outside the array. */
    protected static double padded(double[] values, int index) {
        return index >= 0 && index < values.length ? values[index] : 0;
    }

    /** The sum of the first {@code count} values. */
    protected static double sum(double[] values, int count) {
        return Sum.over(0, count - 1, i -> values[i]);
    }
}
