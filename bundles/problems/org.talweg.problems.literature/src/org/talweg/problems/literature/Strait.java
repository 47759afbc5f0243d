package org.talweg.problems.literature;

import static org.talweg.problems.shapes.Powers.square;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.PairSum;
import org.talweg.problems.shapes.Start;

/** {@code strait}: f = Σ over pairs (a, b) of (a² − b)² + 100 (1 − a)². */
public final class Strait extends PairSum {

    /** Creates the problem from its size and declared parameters. */
    public Strait(Parameters parameters) {
        super(parameters, Start.repeating(-2), Minimum.ZERO);
    }

    @Override
    protected double term(double a, double b, double[] slopes) {
        double r = a * a - b;
        slopes[0] = 4 * a * r - 200 * (1 - a);
        slopes[1] = -2 * r;
        return r * r + 100 * square(1 - a);
    }
}
