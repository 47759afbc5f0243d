package org.talweg.problems.andrei;

import static org.talweg.problems.shapes.Powers.cube;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.PairSum;
import org.talweg.problems.shapes.Start;

/** {@code extended-himmelh}: f = Σ over pairs (a, b) of −3a − 2b + 2 + a³ + b². */
public final class ExtendedHimmelh extends PairSum {

    /** Creates the problem from its size and declared parameters. */
    public ExtendedHimmelh(Parameters parameters) {
        super(parameters, Start.repeating(1.5), Minimum.NONE);
    }

    @Override
    protected double term(double a, double b, double[] slopes) {
        slopes[0] = 3 * a * a - 3;
        slopes[1] = 2 * b - 2;
        return -3 * a - 2 * b + 2 + cube(a) + b * b;
    }
}
