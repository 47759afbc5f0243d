package org.talweg.problems.andrei;

import static org.talweg.problems.shapes.Powers.square;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.PairSum;
import org.talweg.problems.shapes.Start;

/** {@code extended-denschnf}: f = Σ over pairs (a, b) of (2 (a + b)² + (a − b)² − 8)² + (5a² + (b − 3)² − 9)². */
public final class ExtendedDenschnf extends PairSum {

    /** Creates the problem from its size and declared parameters. */
    public ExtendedDenschnf(Parameters parameters) {
        super(parameters, Start.repeating(2, 0), Minimum.ZERO);
    }

    @Override
    protected double term(double a, double b, double[] slopes) {
        double r = 2 * square(a + b) + square(a - b) - 8;
        double s = 5 * a * a + square(b - 3) - 9;
        slopes[0] = 4 * r * (3 * a + b) + 20 * s * a;
        slopes[1] = 4 * r * (a + 3 * b) + 4 * s * (b - 3);
        return r * r + s * s;
    }
}
