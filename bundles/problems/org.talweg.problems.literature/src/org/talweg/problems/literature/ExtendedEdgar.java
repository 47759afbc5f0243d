package org.talweg.problems.literature;

import static org.talweg.problems.shapes.Powers.cube;
import static org.talweg.problems.shapes.Powers.fourth;
import static org.talweg.problems.shapes.Powers.square;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.PairSum;
import org.talweg.problems.shapes.Start;

/** {@code extended-edgar}: f = Σ over pairs (a, b) of (a − 2)⁴ + (a − 2)² b² + (b + 1)². */
public final class ExtendedEdgar extends PairSum {

    /** Creates the problem from its size and declared parameters. */
    public ExtendedEdgar(Parameters parameters) {
        super(parameters, Start.repeating(1, 0), Minimum.ZERO);
    }

    @Override
    protected double term(double a, double b, double[] slopes) {
        double u = a - 2;
        slopes[0] = 4 * cube(u) + 2 * u * b * b;
        slopes[1] = 2 * u * u * b + 2 * (b + 1);
        return fourth(u) + square(u * b) + square(b + 1);
    }
}
