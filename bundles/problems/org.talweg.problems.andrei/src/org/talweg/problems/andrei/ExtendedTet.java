package org.talweg.problems.andrei;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.sqrt;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.PairSum;
import org.talweg.problems.shapes.Start;

/** {@code extended-tet}: f = Σ over pairs (a, b) of exp(a + 3b − 0.1) + exp(a − 3b − 0.1) + exp(−a − 0.1). */
public final class ExtendedTet extends PairSum {

    /** Creates the problem from its size and declared parameters. */
    public ExtendedTet(Parameters parameters) {
        super(parameters, Start.repeating(0.1), n -> n * sqrt(2) * exp(-0.1));
    }

    @Override
    protected double term(double a, double b, double[] slopes) {
        double up = exp(a + 3 * b - 0.1);
        double down = exp(a - 3 * b - 0.1);
        double back = exp(-a - 0.1);
        slopes[0] = up + down - back;
        slopes[1] = 3 * (up - down);
        return up + down + back;
    }
}
