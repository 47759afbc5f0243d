package org.talweg.problems.andrei;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Start;

/** {@code staircase-2}: f = Σ (S_i − i)², S_i = x₁ + … + x_i. */
public final class Staircase2 extends PrefixQuadratic {

    /** Creates the problem from its size and declared parameters. */
    public Staircase2(Parameters parameters) {
        super(parameters, Start.repeating(0), i -> i);
    }
}
