package org.talweg.problems.literature;

import static java.lang.StrictMath.expm1;
import static org.talweg.problems.shapes.Powers.cube;
import static org.talweg.problems.shapes.Powers.fourth;
import static org.talweg.problems.shapes.Powers.square;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.PairSum;
import org.talweg.problems.shapes.Start;

/** {@code extended-denschna}: f = Σ over pairs (a, b) of a⁴ + (a + b)² + (exp b − 1)². */
public final class ExtendedDenschna extends PairSum {

    /** Creates the problem from its size and declared parameters. */
    public ExtendedDenschna(Parameters parameters) {
        super(parameters, Start.repeating(1), Minimum.ZERO);
    }

    @Override
    protected double term(double a, double b, double[] slopes) {
        double r = expm1(b);
        slopes[0] = 4 * cube(a) + 2 * (a + b);
        slopes[1] = 2 * (a + b) + 2 * r * (r + 1);
        return fourth(a) + square(a + b) + r * r;
    }
}
