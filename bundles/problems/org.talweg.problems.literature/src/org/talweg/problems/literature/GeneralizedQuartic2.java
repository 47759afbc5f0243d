package org.talweg.problems.literature;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.ChainSum;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.Start;

/** {@code generalized-quartic-2}: f = (x₁² − 1)² + Σ_{i&gt;1} (x_i² − x_{i−1} − 2)². */
public final class GeneralizedQuartic2 extends ChainSum {

    /** Creates the problem from its size and declared parameters. */
    public GeneralizedQuartic2(Parameters parameters) {
        super(parameters, Start.repeating(1), Minimum.ZERO);
    }

    @Override
    protected double term(double a, double b, double[] slopes) {
        double r = b * b - a - 2;
        slopes[0] = -2 * r;
        slopes[1] = 4 * b * r;
        return r * r;
    }

    @Override
    protected double otherTerms(double[] x, double[] gradient) {
        double r = x[0] * x[0] - 1;
        gradient[0] += 4 * x[0] * r;
        return r * r;
    }
}
