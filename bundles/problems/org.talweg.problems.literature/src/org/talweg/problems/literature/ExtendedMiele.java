package org.talweg.problems.literature;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.tan;
import static org.talweg.problems.shapes.Powers.cube;
import static org.talweg.problems.shapes.Powers.fourth;
import static org.talweg.problems.shapes.Powers.square;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.Start;
import org.talweg.problems.shapes.WindowSum;

/**
 * {@code extended-miele}: f = Σ over fours (a, b, c, d) of (exp a − b)² + 100 (b − c)⁶ + tan⁴(c − d) + a⁸ + (d − 1)².
 */
public final class ExtendedMiele extends WindowSum {

    /** Creates the problem from its size and declared parameters. */
    public ExtendedMiele(Parameters parameters) {
        super(parameters, 4, 4, Start.repeating(1, 2, 2, 2), Minimum.ZERO);
    }

    @Override
    protected double window(double[] x, int at, double[] slopes) {
        double a = x[at];
        double b = x[at + 1];
        double c = x[at + 2];
        double d = x[at + 3];
        double growth = exp(a);
        double t = tan(c - d);
        double bySixth = 600 * fourth(b - c) * (b - c);
        double byTangent = 4 * cube(t) * (1 + t * t);
        slopes[0] = 2 * (growth - b) * growth + 8 * fourth(a) * cube(a);
        slopes[1] = bySixth - 2 * (growth - b);
        slopes[2] = byTangent - bySixth;
        slopes[3] = 2 * (d - 1) - byTangent;
        return square(growth - b) + 100 * square(cube(b - c)) + fourth(t) + fourth(a * a) + square(d - 1);
    }
}
