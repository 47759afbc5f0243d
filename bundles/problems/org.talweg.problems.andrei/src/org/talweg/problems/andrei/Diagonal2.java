package org.talweg.problems.andrei;

import org.talweg.core.Parameters;

/** {@code diagonal-2}: f = Σ (exp x_i − x_i/i). */
public final class Diagonal2 extends ExponentialSum {

    /** Creates the problem from its size and declared parameters. */
    public Diagonal2(Parameters parameters) {
        super(parameters, (i, n) -> 1.0 / i, i -> 1.0 / i);
    }
}
