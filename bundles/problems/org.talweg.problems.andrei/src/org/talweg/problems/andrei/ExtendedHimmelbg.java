package org.talweg.problems.andrei;

import static java.lang.StrictMath.exp;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.PairSum;
import org.talweg.problems.shapes.Start;

/** {@code extended-himmelbg}: f = Σ over pairs (a, b) of (2a² + 3b²) exp(−a − b). */
public final class ExtendedHimmelbg extends PairSum {

    /** Creates the problem from its size and declared parameters. */
    public ExtendedHimmelbg(Parameters parameters) {
        super(parameters, Start.repeating(1.5), Minimum.ZERO);
    }

    @Override
    protected double term(double a, double b, double[] slopes) {
        double decay = exp(-a - b);
        double q = 2 * a * a + 3 * b * b;
        slopes[0] = (4 * a - q) * decay;
        slopes[1] = (6 * b - q) * decay;
        return q * decay;
    }
}
