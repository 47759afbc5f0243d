package org.talweg.problems.literature;

import static java.lang.StrictMath.atan;
import static java.lang.StrictMath.exp;
import static org.talweg.problems.shapes.Powers.cube;
import static org.talweg.problems.shapes.Powers.fourth;
import static org.talweg.problems.shapes.Powers.square;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.Start;
import org.talweg.problems.shapes.WindowSum;

/** {@code extended-cantrell}: f = Σ over fours (a, b, c, d) of (exp a − b)⁴ + 100 (b − c)⁶ + atan⁴(c − d) + a⁸. */
public final class ExtendedCantrell extends WindowSum {

    /** Creates the problem from its size and declared parameters. */
    public ExtendedCantrell(Parameters parameters) {
        super(parameters, 4, 4, Start.repeating(1, 2, 2, 2), Minimum.ZERO);
    }

    @Override
    protected double window(double[] x, int at, double[] slopes) {
        double a = x[at];
        double b = x[at + 1];
        double c = x[at + 2];
        double d = x[at + 3];
        double growth = exp(a);
        double t = atan(c - d);
        double byFourth = 4 * cube(growth - b);
        double bySixth = 600 * fourth(b - c) * (b - c);
        double byAngle = 4 * cube(t) / (1 + square(c - d));
        slopes[0] = byFourth * growth + 8 * fourth(a) * cube(a);
        slopes[1] = bySixth - byFourth;
        slopes[2] = byAngle - bySixth;
        slopes[3] = -byAngle;
        return fourth(growth - b) + 100 * square(cube(b - c)) + fourth(t) + fourth(a * a);
    }
}
