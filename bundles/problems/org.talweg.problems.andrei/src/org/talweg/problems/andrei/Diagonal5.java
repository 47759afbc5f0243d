package org.talweg.problems.andrei;

import static java.lang.StrictMath.abs;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.log1p;
import static java.lang.StrictMath.tanh;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.SeparableSum;
import org.talweg.problems.shapes.Start;

/** {@code diagonal-5}: f = Σ ln(exp x_i + exp(−x_i)). */
public final class Diagonal5 extends SeparableSum {

    /** Creates the problem from its size and declared parameters. */
    public Diagonal5(Parameters parameters) {
        super(parameters, Start.repeating(1.1), n -> n * log(2));
    }

    @Override
    protected double term(int i, double x, double[] slope) {
        slope[0] = tanh(x);
        // In this form nothing overflows.
        return abs(x) + log1p(exp(-2 * abs(x)));
    }
}
