package org.talweg.problems.andrei;

import static org.talweg.problems.shapes.Powers.cube;
import static org.talweg.problems.shapes.Powers.fourth;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.PairSum;
import org.talweg.problems.shapes.Start;

/** {@code extended-tridiagonal-1}: f = Σ over pairs (a, b) of (a + b − 3)² + (a − b + 1)⁴. */
public final class ExtendedTridiagonal1 extends PairSum {

    /** Creates the problem from its size and declared parameters. */
    public ExtendedTridiagonal1(Parameters parameters) {
        super(parameters, Start.repeating(2), Minimum.ZERO);
    }

    @Override
    protected double term(double a, double b, double[] slopes) {
        return link(a, b, slopes);
    }

    /** The term, which {@link GeneralizedTridiagonal1} shares. */
    static double link(double a, double b, double[] slopes) {
        double r = a + b - 3;
        double s = a - b + 1;
        slopes[0] = 2 * r + 4 * cube(s);
        slopes[1] = 2 * r - 4 * cube(s);
        return r * r + fourth(s);
    }
}
