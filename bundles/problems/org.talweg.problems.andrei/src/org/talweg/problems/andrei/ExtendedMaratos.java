package org.talweg.problems.andrei;

import static org.talweg.problems.shapes.Powers.square;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.PairSum;
import org.talweg.problems.shapes.Start;

/** {@code extended-maratos}: f = Σ over pairs (a, b) of a + 100 (a² + b² − 1)². */
public final class ExtendedMaratos extends PairSum {

    /** Creates the problem from its size and declared parameters. */
    public ExtendedMaratos(Parameters parameters) {
        super(
                parameters,
                Start.repeating(1.1, 0.1),
                n -> n / 2 * Minimum.between(-2, -1, a -> a + 100 * square(a * a - 1)));
    }

    @Override
    protected double term(double a, double b, double[] slopes) {
        double r = a * a + b * b - 1;
        slopes[0] = 1 + 400 * a * r;
        slopes[1] = 400 * b * r;
        return a + 100 * r * r;
    }
}
