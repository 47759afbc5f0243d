package org.talweg.problems.literature;

import static org.talweg.problems.shapes.Powers.cube;
import static org.talweg.problems.shapes.Powers.fourth;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.SeparableSum;
import org.talweg.problems.shapes.Start;

/** {@code quartc-andrei}: f = Σ (x_i − 1)⁴. */
public final class QuartcAndrei extends SeparableSum {

    /** Creates the problem from its size and declared parameters. */
    public QuartcAndrei(Parameters parameters) {
        super(parameters, Start.repeating(2), Minimum.ZERO);
    }

    @Override
    protected double term(int i, double x, double[] slope) {
        slope[0] = 4 * cube(x - 1);
        return fourth(x - 1);
    }
}
