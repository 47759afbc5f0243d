package org.talweg.problems.literature;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.expm1;
import static java.lang.StrictMath.sin;
import static org.talweg.problems.shapes.Powers.square;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.Start;
import org.talweg.problems.shapes.WindowSum;

/**
 * {@code extended-powell-3}: f = Σ over triples (a, b, c) of 3 − 1/(1 + (a − b)²) − sin(πbc/2) − exp(−((a + c)/b −
 * 2)²).
 */
public final class ExtendedPowell3 extends WindowSum {

    /** Creates the problem from its size and declared parameters. */
    public ExtendedPowell3(Parameters parameters) {
        super(parameters, 3, 3, Start.repeating(0, 1, 2), Minimum.ZERO);
    }

    @Override
    protected double window(double[] x, int at, double[] slopes) {
        double a = x[at];
        double b = x[at + 1];
        double c = x[at + 2];
        double u = a - b;
        double angle = PI * (b * c - 1) / 4;
        double w = (a + c) / b - 2;
        double bell = exp(-w * w);
        double byU = 2 * u / square(1 + u * u);
        double byProduct = PI / 2 * sin(2 * angle);
        double bySum = bell == 0 ? 0 : 2 * w * bell / b;
        slopes[0] = byU + bySum;
        slopes[1] = -byU + byProduct * c - (bell == 0 ? 0 : bySum * (w + 2));
        slopes[2] = byProduct * b + bySum;
        // The 3 is split into a 1 for each term, which avoids cancellation where f is near 0.
        return u * u / (1 + u * u) + 2 * square(sin(angle)) - expm1(-w * w);
    }
}
