package org.talweg.problems.andrei;

import static org.talweg.problems.shapes.Powers.square;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.PairSum;
import org.talweg.problems.shapes.Start;

/** {@code extended-hiebert}: f = Σ over pairs (a, b) of (a − 10)² + (ab − 50000)². */
public final class ExtendedHiebert extends PairSum {

    /** Creates the problem from its size and declared parameters. */
    public ExtendedHiebert(Parameters parameters) {
        super(parameters, Start.repeating(0), Minimum.ZERO);
    }

    @Override
    protected double term(double a, double b, double[] slopes) {
        double r = a * b - 50_000;
        slopes[0] = 2 * (a - 10) + 2 * r * b;
        slopes[1] = 2 * r * a;
        return square(a - 10) + r * r;
    }
}
