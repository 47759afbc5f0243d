package org.talweg.problems.shapes;

import static org.talweg.core.math.Vectors.dot;

import java.util.Arrays;
import org.talweg.core.math.Vectors;

/** A small sum of squares, defined by one residual at a time together with its row of the Jacobian. */
public abstract class DenseSquares extends SumOfSquares {
    private final double[] start;
    private final double[] derivatives;

    /** A problem with m residuals, and as many variables as the start has. */
    protected DenseSquares(int m, double minimum, double... start) {
        super(start.length, m, minimum);
        this.start = start;
        this.derivatives = new double[n];
    }

    /** Returns r_i, with i from 1, and writes the derivatives that are not zero into {@code row}. */
    protected abstract double residual(int i, double[] x, double[] row);

    @Override
    public double[] start() {
        return start.clone();
    }

    @Override
    public void residuals(double[] x, double[] residuals) {
        for (int i = 0; i < m; i++) {
            residuals[i] = evaluateRow(i, x);
        }
    }

    @Override
    public double valueAndGradient(double[] x, double[] gradient) {
        double[] r = work();
        Arrays.fill(gradient, 0);
        for (int i = 0; i < m; i++) {
            r[i] = evaluateRow(i, x);
            Vectors.addScaled(2 * r[i], derivatives, gradient);
        }
        return dot(r, r);
    }

    @Override
    public void jacobian(double[] x, double[] jacobian) {
        for (int i = 0; i < m; i++) {
            evaluateRow(i, x);
            System.arraycopy(derivatives, 0, jacobian, i * n, n);
        }
    }

    private double evaluateRow(int index, double[] x) {
        Arrays.fill(derivatives, 0);
        return residual(index + 1, x, derivatives);
    }
}
