package org.talweg.problems.literature;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.ChainSum;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.Start;

/** {@code fletchcr-andrei}: f = Σ over neighbours (a, b) of 100 (b − a + 1 − a²)². */
public final class FletchcrAndrei extends ChainSum {

    /** Creates the problem from its size and declared parameters. */
    public FletchcrAndrei(Parameters parameters) {
        super(parameters, Start.repeating(0), Minimum.ZERO);
    }

    @Override
    protected double term(double a, double b, double[] slopes) {
        double r = b - a + 1 - a * a;
        slopes[0] = -200 * r * (1 + 2 * a);
        slopes[1] = 200 * r;
        return 100 * r * r;
    }
}
