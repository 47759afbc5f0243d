package org.talweg.problems.andrei;

import org.talweg.core.Parameters;

/** {@code diagonal-1}: f = Σ (exp x_i − i x_i). */
public final class Diagonal1 extends ExponentialSum {

    /** Creates the problem from its size and declared parameters. */
    public Diagonal1(Parameters parameters) {
        super(parameters, (i, n) -> 1.0 / n, i -> i);
    }
}
