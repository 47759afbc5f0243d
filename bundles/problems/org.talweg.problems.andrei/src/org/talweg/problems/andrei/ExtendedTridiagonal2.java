package org.talweg.problems.andrei;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.ChainSum;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.Start;

/** {@code extended-tridiagonal-2}: f = Σ over neighbours (a, b) of (ab − 1)² + 0.1 (a + 1)(b + 1). */
public final class ExtendedTridiagonal2 extends ChainSum {

    /** Creates the problem from its size and declared parameters. */
    public ExtendedTridiagonal2(Parameters parameters) {
        super(parameters, Start.repeating(1), Minimum.NONE);
    }

    @Override
    protected double term(double a, double b, double[] slopes) {
        double r = a * b - 1;
        slopes[0] = 2 * r * b + 0.1 * (b + 1);
        slopes[1] = 2 * r * a + 0.1 * (a + 1);
        return r * r + 0.1 * (a + 1) * (b + 1);
    }
}
