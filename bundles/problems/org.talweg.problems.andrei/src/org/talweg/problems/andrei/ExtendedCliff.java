package org.talweg.problems.andrei;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static org.talweg.problems.shapes.Powers.square;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.PairSum;
import org.talweg.problems.shapes.Start;

/** {@code extended-cliff}: f = Σ over pairs (a, b) of ((a − 3)/100)² − (a − b) + exp(20 (a − b)). */
public final class ExtendedCliff extends PairSum {

    /** Creates the problem from its size and declared parameters. */
    public ExtendedCliff(Parameters parameters) {
        super(parameters, Start.repeating(0, -1), n -> n * (1 + log(20)) / 40);
    }

    @Override
    protected double term(double a, double b, double[] slopes) {
        double cliff = exp(20 * (a - b));
        slopes[1] = 1 - 20 * cliff;
        slopes[0] = (a - 3) / 5000 - slopes[1];
        return square((a - 3) / 100) - (a - b) + cliff;
    }
}
