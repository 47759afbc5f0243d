package org.talweg.problems.literature;

import static org.talweg.problems.shapes.Powers.square;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.PairSum;
import org.talweg.problems.shapes.Start;

/** {@code extended-shallow}: f = Σ over pairs (a, b) of (a² − b)² + (1 − a)². */
public final class ExtendedShallow extends PairSum {

    /** Creates the problem from its size and declared parameters. */
    public ExtendedShallow(Parameters parameters) {
        super(parameters, Start.repeating(-2), Minimum.ZERO);
    }

    @Override
    protected double term(double a, double b, double[] slopes) {
        double r = a * a - b;
        slopes[0] = 4 * a * r - 2 * (1 - a);
        slopes[1] = -2 * r;
        return r * r + square(1 - a);
    }
}
