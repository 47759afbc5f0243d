package org.talweg.problems.andrei;

import static org.talweg.problems.shapes.Powers.square;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Start;

/** {@code extended-qp1}: f = Σ_{i&lt;n} (x_i² − 2)² + (Σ x_j² − ½)². */
public final class ExtendedQp1 extends SpherePenalty {

    /** Creates the problem from its size and declared parameters. */
    public ExtendedQp1(Parameters parameters) {
        super(parameters, 0.5, Start.repeating(1), n -> n == 1 ? 0 : n * square(2 - 2.5 / n));
    }

    @Override
    double residual(double x) {
        return x * x - 2;
    }

    @Override
    double derivative(double x) {
        return 2 * x;
    }
}
