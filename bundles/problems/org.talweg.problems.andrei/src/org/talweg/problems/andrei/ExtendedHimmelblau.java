package org.talweg.problems.andrei;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.PairSum;
import org.talweg.problems.shapes.Start;

/** {@code extended-himmelblau}: f = Σ over pairs (a, b) of (a² + b − 11)² + (a + b² − 7)². */
public final class ExtendedHimmelblau extends PairSum {

    /** Creates the problem from its size and declared parameters. */
    public ExtendedHimmelblau(Parameters parameters) {
        super(parameters, Start.repeating(1), Minimum.ZERO);
    }

    @Override
    protected double term(double a, double b, double[] slopes) {
        double r = a * a + b - 11;
        double s = a + b * b - 7;
        slopes[0] = 4 * a * r + 2 * s;
        slopes[1] = 2 * r + 4 * b * s;
        return r * r + s * s;
    }
}
