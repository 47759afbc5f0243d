package org.talweg.problems.andrei;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.PairSum;
import org.talweg.problems.shapes.Start;

/**
 * {@code extended-freudenstein-roth}: f = Σ over pairs (a, b) of (−13 + a + ((5 − b) b − 2) b)² + (−29 + a + ((b + 1)
 * b − 14) b)².
 */
public final class ExtendedFreudensteinRoth extends PairSum {

    /** Creates the problem from its size and declared parameters. */
    public ExtendedFreudensteinRoth(Parameters parameters) {
        super(parameters, Start.repeating(0.5, -2), Minimum.ZERO);
    }

    @Override
    protected double term(double a, double b, double[] slopes) {
        double r = -13 + a + ((5 - b) * b - 2) * b;
        double s = -29 + a + ((b + 1) * b - 14) * b;
        slopes[0] = 2 * (r + s);
        slopes[1] = 2 * r * ((10 - 3 * b) * b - 2) + 2 * s * ((3 * b + 2) * b - 14);
        return r * r + s * s;
    }
}
