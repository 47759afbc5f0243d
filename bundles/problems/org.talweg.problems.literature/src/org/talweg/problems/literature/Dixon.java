package org.talweg.problems.literature;

import static org.talweg.problems.shapes.Powers.square;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.ChainSum;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.Start;

/** {@code dixon}: f = (1 − x₁)² + (1 − x_n)² + Σ_{i&lt;n} (x_i² − x_{i+1})². */
public final class Dixon extends ChainSum {

    /** Creates the problem from its size and declared parameters. */
    public Dixon(Parameters parameters) {
        super(parameters, Start.repeating(-1), Minimum.ZERO);
    }

    @Override
    protected double term(double a, double b, double[] slopes) {
        double r = a * a - b;
        slopes[0] = 4 * a * r;
        slopes[1] = -2 * r;
        return r * r;
    }

    @Override
    protected double otherTerms(double[] x, double[] gradient) {
        gradient[0] += 2 * (x[0] - 1);
        gradient[n - 1] += 2 * (x[n - 1] - 1);
        return square(1 - x[0]) + square(1 - x[n - 1]);
    }
}
