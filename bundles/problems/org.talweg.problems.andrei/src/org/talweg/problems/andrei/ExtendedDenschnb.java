package org.talweg.problems.andrei;

import static org.talweg.problems.shapes.Powers.square;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.PairSum;
import org.talweg.problems.shapes.Start;

/** {@code extended-denschnb}: f = Σ over pairs (a, b) of (a − 2)² + (a − 2)² b² + (b + 1)². */
public final class ExtendedDenschnb extends PairSum {

    /** Creates the problem from its size and declared parameters. */
    public ExtendedDenschnb(Parameters parameters) {
        super(parameters, Start.repeating(1), Minimum.ZERO);
    }

    @Override
    protected double term(double a, double b, double[] slopes) {
        slopes[0] = 2 * (a - 2) * (1 + b * b);
        slopes[1] = 2 * square(a - 2) * b + 2 * (b + 1);
        return square(a - 2) * (1 + b * b) + square(b + 1);
    }
}
