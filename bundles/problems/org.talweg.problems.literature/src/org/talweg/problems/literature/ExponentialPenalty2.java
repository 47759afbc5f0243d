package org.talweg.problems.literature;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Start;

/** {@code exponential-penalty-2}: f = Σ (exp((x_i − 1)²) + (x_i² − ¼)²). */
public final class ExponentialPenalty2 extends TwoPenalties {

    /** Creates the problem from its size and declared parameters. */
    public ExponentialPenalty2(Parameters parameters) {
        super(parameters, Start.repeating(1, 2), Penalty.EXPONENTIAL, Penalty.PLAIN);
    }
}
