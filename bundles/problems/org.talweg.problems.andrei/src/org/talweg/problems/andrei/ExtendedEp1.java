package org.talweg.problems.andrei;

import static java.lang.StrictMath.exp;
import static org.talweg.problems.shapes.Powers.square;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.PairSum;
import org.talweg.problems.shapes.Start;

/** {@code extended-ep1}: f = Σ over pairs (a, b) of (exp(a − b) − 5)² + (a − b)² (a − b − 11)². */
public final class ExtendedEp1 extends PairSum {

    /** Creates the problem from its size and declared parameters. */
    public ExtendedEp1(Parameters parameters) {
        super(
                parameters,
                Start.repeating(1.5),
                n -> n / 2 * Minimum.between(0, 1, t -> square(exp(t) - 5) + square(t * (t - 11))));
    }

    @Override
    protected double term(double a, double b, double[] slopes) {
        double t = a - b;
        double growth = exp(t);
        double r = t * (t - 11);
        slopes[0] = 2 * (growth - 5) * growth + 2 * r * (2 * t - 11);
        slopes[1] = -slopes[0];
        return square(growth - 5) + r * r;
    }
}
