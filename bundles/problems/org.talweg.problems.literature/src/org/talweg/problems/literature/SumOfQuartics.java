package org.talweg.problems.literature;

import static org.talweg.problems.shapes.Powers.cube;
import static org.talweg.problems.shapes.Powers.fourth;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.SeparableSum;
import org.talweg.problems.shapes.Start;

/** {@code sum-of-quartics}: f = Σ (x_i − i)⁴. */
public final class SumOfQuartics extends SeparableSum {

    /** Creates the problem from its size and declared parameters. */
    public SumOfQuartics(Parameters parameters) {
        super(parameters, Start.repeating(2), Minimum.ZERO);
    }

    @Override
    protected double term(int i, double x, double[] slope) {
        slope[0] = 4 * cube(x - i);
        return fourth(x - i);
    }
}
