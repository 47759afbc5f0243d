package org.talweg.problems.shapes;

import org.talweg.core.Parameters;

/** A sum of terms in one variable each. */
public abstract class SeparableSum extends WindowSum {
    /** A sum of the size that the parameter {@code n} gives. */
    protected SeparableSum(Parameters parameters, Start start, Minimum minimum) {
        super(parameters, 1, 1, start, minimum);
    }

    /** Returns the term in x = x_i, with i from 1, and writes its derivative into {@code slope[0]}. */
    protected abstract double term(int i, double x, double[] slope);

    @Override
    protected final double window(double[] x, int at, double[] slopes) {
        return term(at + 1, x[at], slopes);
    }
}
