package org.talweg.problems.andrei;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.SeparableSum;
import org.talweg.problems.shapes.Start;

/** {@code diagonal-6}: f = Σ (exp x_i + 1 − x_i). */
public final class Diagonal6 extends SeparableSum {

    /** Creates the problem from its size and declared parameters. */
    public Diagonal6(Parameters parameters) {
        super(parameters, Start.repeating(1), n -> 2.0 * n);
    }

    @Override
    protected double term(int i, double x, double[] slope) {
        return ExponentialSum.tilted(1, x, slope) + 1;
    }
}
