package org.talweg.problems.andrei;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Start;

/** {@code raydan-2}: f = Σ (exp x_i − x_i). */
public final class Raydan2 extends ExponentialSum {

    /** Creates the problem from its size and declared parameters. */
    public Raydan2(Parameters parameters) {
        super(parameters, Start.repeating(1), i -> 1);
    }
}
