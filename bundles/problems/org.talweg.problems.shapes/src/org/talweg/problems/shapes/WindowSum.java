package org.talweg.problems.shapes;

import java.util.Arrays;
import org.talweg.core.Parameters;

/** A sum of one term over windows of consecutive variables. Variables that fill no window are left out of it. */
public abstract class WindowSum extends SmoothProblem {
    private final int stride;
    private final double[] termSlopes;

    /** Windows of {@code width} variables, which begin {@code stride} apart: they are disjoint if the two are equal. */
    protected WindowSum(Parameters parameters, int width, int stride, Start start, Minimum minimum) {
        super(parameters, start, minimum);
        this.stride = stride;
        this.termSlopes = new double[width];
    }

    /** Returns the term of the window that begins at x[at], and writes its derivative in each of those variables. */
    protected abstract double window(double[] x, int at, double[] slopes);

    /** Returns the rest of f, and adds its derivatives to the gradient. */
    protected double otherTerms(double[] x, double[] gradient) {
        return 0;
    }

    @Override
    public double valueAndGradient(double[] x, double[] gradient) {
        Arrays.fill(gradient, 0);
        Sum f = new Sum();
        for (int at = 0; at <= n - termSlopes.length; at += stride) {
            f.add(window(x, at, termSlopes));
            for (int k = 0; k < termSlopes.length; k++) {
                gradient[at + k] += termSlopes[k];
            }
        }
        return f.add(otherTerms(x, gradient)).value();
    }
}
