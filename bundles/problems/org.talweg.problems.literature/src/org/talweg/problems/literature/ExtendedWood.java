package org.talweg.problems.literature;

import static org.talweg.problems.shapes.Powers.square;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.Start;
import org.talweg.problems.shapes.WindowSum;

/**
 * {@code extended-wood}: f = Σ over fours (a, b, c, d) of 100 (b − a²)² + (1 − a)² + 90 (d − c²)² + (1 − c)² + 10.1
 * ((b − 1)² + (d − 1)²) + 19.8 (b − 1)(d − 1).
 */
public final class ExtendedWood extends WindowSum {

    /** Creates the problem from its size and declared parameters. */
    public ExtendedWood(Parameters parameters) {
        super(parameters, 4, 4, Start.repeating(-3, -1), Minimum.ZERO);
    }

    @Override
    protected double window(double[] x, int at, double[] slopes) {
        double a = x[at];
        double b = x[at + 1];
        double c = x[at + 2];
        double d = x[at + 3];
        double r = b - a * a;
        double s = d - c * c;
        double sum = b + d - 2;
        slopes[0] = -400 * a * r - 2 * (1 - a);
        slopes[1] = 200 * r + 20 * sum + 0.2 * (b - d);
        slopes[2] = -360 * c * s - 2 * (1 - c);
        slopes[3] = 180 * s + 20 * sum - 0.2 * (b - d);
        // The terms in b − 1 and d − 1 are written as two squares, which cannot cancel.
        return 100 * r * r + square(1 - a) + 90 * s * s + square(1 - c) + 10 * sum * sum + 0.1 * square(b - d);
    }
}
