package org.talweg.problems.literature;

import static java.lang.StrictMath.exp;
import static org.talweg.problems.shapes.Powers.cube;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.PairSum;
import org.talweg.problems.shapes.Start;

/** {@code extended-denschnc}: f = Σ over pairs (a, b) of (a² + b² − 2)² + (exp(a − 1) + b³ − 2)². */
public final class ExtendedDenschnc extends PairSum {

    /** Creates the problem from its size and declared parameters. */
    public ExtendedDenschnc(Parameters parameters) {
        super(parameters, Start.repeating(2, 3), Minimum.ZERO);
    }

    @Override
    protected double term(double a, double b, double[] slopes) {
        double growth = exp(a - 1);
        double r = a * a + b * b - 2;
        double s = growth + cube(b) - 2;
        slopes[0] = 4 * a * r + 2 * s * growth;
        slopes[1] = 4 * b * r + 6 * s * b * b;
        return r * r + s * s;
    }
}
