package org.talweg.problems.andrei;

import static org.talweg.problems.shapes.Powers.square;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.ChainSum;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.Start;

/** {@code generalized-rosenbrock}: f = Σ over neighbours (a, b) of 100 (b − a²)² + (1 − a)². */
public final class GeneralizedRosenbrock extends ChainSum {

    /** Creates the problem from its size and declared parameters. */
    public GeneralizedRosenbrock(Parameters parameters) {
        super(parameters, Start.repeating(-1.2, 1), Minimum.ZERO);
    }

    @Override
    protected double term(double a, double b, double[] slopes) {
        double r = b - a * a;
        slopes[0] = -400 * a * r - 2 * (1 - a);
        slopes[1] = 200 * r;
        return 100 * r * r + square(1 - a);
    }
}
