package org.talweg.problems.andrei;

import static org.talweg.problems.shapes.Powers.cube;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.PairSum;
import org.talweg.problems.shapes.Start;

/**
 * {@code extended-beale}: f = Σ over pairs (a, b) of (1.5 − a (1 − b))² + (2.25 − a (1 − b²))² + (2.625 − a (1 −
 * b³))².
 */
public final class ExtendedBeale extends PairSum {

    /** Creates the problem from its size and declared parameters. */
    public ExtendedBeale(Parameters parameters) {
        super(parameters, Start.repeating(1, 0.8), Minimum.ZERO);
    }

    @Override
    protected double term(double a, double b, double[] slopes) {
        double r = 1.5 - a * (1 - b);
        double s = 2.25 - a * (1 - b * b);
        double t = 2.625 - a * (1 - cube(b));
        slopes[0] = -2 * (r * (1 - b) + s * (1 - b * b) + t * (1 - cube(b)));
        slopes[1] = 2 * a * (r + 2 * b * s + 3 * b * b * t);
        return r * r + s * s + t * t;
    }
}
