package org.talweg.problems.shapes;

import org.talweg.core.Parameters;

/** A sum of one term over the disjoint pairs (a, b) = (x₁, x₂), (x₃, x₄), … */
public abstract class PairSum extends WindowSum {
    /** A sum of the size that the parameter {@code n} gives. */
    protected PairSum(Parameters parameters, Start start, Minimum minimum) {
        this(parameters, 2, start, minimum);
    }

    PairSum(Parameters parameters, int stride, Start start, Minimum minimum) {
        super(parameters, 2, stride, start, minimum);
    }

    /** Returns the term, and writes its derivatives in a and b. */
    protected abstract double term(double a, double b, double[] slopes);

    @Override
    protected final double window(double[] x, int at, double[] slopes) {
        return term(x[at], x[at + 1], slopes);
    }
}
