package org.talweg.problems.shapes;

import static org.talweg.core.math.Vectors.dot;

import java.util.OptionalDouble;
import org.talweg.core.InputException;
import org.talweg.core.problem.Gradient;
import org.talweg.core.problem.Jacobian;
import org.talweg.core.problem.Problem;
import org.talweg.core.problem.Residuals;

/** f = r·r, with no factor ½, and with exact residuals, Jacobian and gradient. */
public abstract class SumOfSquares implements Problem, Gradient, Residuals, Jacobian {
    /** The minimum of a size for which none is published. */
    protected static final double UNKNOWN = Double.NaN;

    /** The number of variables. */
    protected final int n;
    /** The number of residuals. */
    protected final int m;

    private final double minimum;
    private double[] work = {};

    SumOfSquares(int n, int m, double minimum) {
        if (m < n) {
            throw new InputException("m must be at least n = " + n + ", not " + m);
        }
        this.n = n;
        this.m = m;
        this.minimum = minimum;
    }

    @Override
    public int dimension() {
        return n;
    }

    @Override
    public int residualCount() {
        return m;
    }

    @Override
    public OptionalDouble knownMinimum() {
        return Double.isNaN(minimum) ? OptionalDouble.empty() : OptionalDouble.of(minimum);
    }

    @Override
    public double value(double[] x) {
        double[] r = work();
        residuals(x, r);
        return dot(r, r);
    }

    /** m numbers, which after {@link #value} are the residuals. Allocated late, so that checking a size is free. */
    final double[] work() {
        if (work.length != m) {
            work = new double[m];
        }
        return work;
    }
}
