package org.talweg.problems.andrei;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.ChainSum;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.Start;

/** {@code generalized-quartic}: f = Σ over neighbours (a, b) of a² + (b + a²)². */
public final class GeneralizedQuartic extends ChainSum {

    /** Creates the problem from its size and declared parameters. */
    public GeneralizedQuartic(Parameters parameters) {
        super(parameters, Start.repeating(1), Minimum.ZERO);
    }

    @Override
    protected double term(double a, double b, double[] slopes) {
        double r = b + a * a;
        slopes[0] = 2 * a + 4 * a * r;
        slopes[1] = 2 * r;
        return a * a + r * r;
    }
}
