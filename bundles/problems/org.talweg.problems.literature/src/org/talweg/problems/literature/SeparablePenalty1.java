package org.talweg.problems.literature;

import org.talweg.core.Parameters;

/** {@code separable-penalty-1}: f = Σ ((x_i − 1)² + ε (x_i² − ¼)²). */
public final class SeparablePenalty1 extends TwoPenalties {

    /** Creates the problem from its size and declared parameters. */
    public SeparablePenalty1(Parameters parameters) {
        super(parameters, (i, n) -> i, Penalty.PLAIN, Penalty.weighted(parameters.real("epsilon")));
    }
}
