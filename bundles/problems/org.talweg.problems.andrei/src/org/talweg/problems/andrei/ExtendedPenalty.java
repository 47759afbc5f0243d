package org.talweg.problems.andrei;

import static org.talweg.problems.shapes.Powers.square;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;

/** {@code extended-penalty}: f = Σ_{i&lt;n} (x_i − 1)² + (Σ x_j² − ¼)². */
public final class ExtendedPenalty extends SpherePenalty {

    /** Creates the problem from its size and declared parameters. */
    public ExtendedPenalty(Parameters parameters) {
        super(parameters, 0.25, (i, n) -> i, n -> n == 1 ? 0 : minimum(n - 1));
    }

    @Override
    double residual(double x) {
        return x - 1;
    }

    @Override
    double derivative(double x) {
        return 1;
    }

    /** At the minimum x_n = 0, and the others have one value t. */
    private static double minimum(int others) {
        return Minimum.between(0, 1, t -> others * square(t - 1) + square(others * t * t - 0.25));
    }
}
