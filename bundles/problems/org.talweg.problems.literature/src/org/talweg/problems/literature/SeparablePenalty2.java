package org.talweg.problems.literature;

import org.talweg.core.Parameters;

/** {@code separable-penalty-2}: f = Σ (ε (x_i − 1)² + (x_i² − ¼)²). */
public final class SeparablePenalty2 extends TwoPenalties {

    /** Creates the problem from its size and declared parameters. */
    public SeparablePenalty2(Parameters parameters) {
        super(parameters, (i, n) -> i, Penalty.weighted(parameters.real("epsilon")), Penalty.PLAIN);
    }
}
