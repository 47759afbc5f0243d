package org.talweg.problems.literature;

import org.talweg.core.Parameters;

/** {@code exponential-penalty-1}: f = Σ ((x_i − 1)² + exp((x_i² − ¼)²)). */
public final class ExponentialPenalty1 extends TwoPenalties {

    /** Creates the problem from its size and declared parameters. */
    public ExponentialPenalty1(Parameters parameters) {
        super(parameters, (i, n) -> i, Penalty.PLAIN, Penalty.EXPONENTIAL);
    }
}
