package org.talweg.problems.shapes;

import org.talweg.core.Parameters;

/** A sum of one term over all neighbours (a, b) = (x₁, x₂), (x₂, x₃), … */
public abstract class ChainSum extends PairSum {
    /** A sum of the size that the parameter {@code n} gives. */
    protected ChainSum(Parameters parameters, Start start, Minimum minimum) {
        super(parameters, 1, start, minimum);
    }
}
