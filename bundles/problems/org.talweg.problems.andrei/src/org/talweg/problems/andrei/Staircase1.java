package org.talweg.problems.andrei;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Start;

/** {@code staircase-1}: f = Σ S_i², S_i = x₁ + … + x_i. */
public final class Staircase1 extends PrefixQuadratic {

    /** Creates the problem from its size and declared parameters. */
    public Staircase1(Parameters parameters) {
        super(parameters, Start.repeating(1), i -> 0);
    }
}
