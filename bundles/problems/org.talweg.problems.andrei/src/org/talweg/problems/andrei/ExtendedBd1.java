package org.talweg.problems.andrei;

import static java.lang.StrictMath.exp;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.PairSum;
import org.talweg.problems.shapes.Start;

/** {@code extended-bd1}: f = Σ over pairs (a, b) of (a² + b² − 2)² + (exp(a − 1) − b)². */
public final class ExtendedBd1 extends PairSum {

    /** Creates the problem from its size and declared parameters. */
    public ExtendedBd1(Parameters parameters) {
        super(parameters, Start.repeating(0.1), Minimum.ZERO);
    }

    @Override
    protected double term(double a, double b, double[] slopes) {
        double growth = exp(a - 1);
        double r = a * a + b * b - 2;
        double s = growth - b;
        slopes[0] = 4 * a * r + 2 * s * growth;
        slopes[1] = 4 * b * r - 2 * s;
        return r * r + s * s;
    }
}
