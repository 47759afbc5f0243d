package org.talweg.problems.literature;

import static org.talweg.problems.shapes.Powers.square;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.ChainSum;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.Start;

/** {@code nonscomp}: f = (x₁ − 1)² + Σ_{i&gt;1} 4 (x_i − x_{i−1}²)². */
public final class Nonscomp extends ChainSum {

    /** Creates the problem from its size and declared parameters. */
    public Nonscomp(Parameters parameters) {
        super(parameters, Start.repeating(3), Minimum.ZERO);
    }

    @Override
    protected double term(double a, double b, double[] slopes) {
        double r = b - a * a;
        slopes[0] = -16 * a * r;
        slopes[1] = 8 * r;
        return 4 * r * r;
    }

    @Override
    protected double otherTerms(double[] x, double[] gradient) {
        gradient[0] += 2 * (x[0] - 1);
        return square(x[0] - 1);
    }
}
