package org.talweg.problems.andrei;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.Start;

/** {@code extended-qp2}: f = Σ_{i&lt;n} (x_i² − sin x_i)² + (Σ x_j² − 100)². */
public final class ExtendedQp2 extends SpherePenalty {

    /** Creates the problem from its size and declared parameters. */
    public ExtendedQp2(Parameters parameters) {
        super(parameters, 100, Start.repeating(1), Minimum.ZERO);
    }

    @Override
    double residual(double x) {
        return x * x - sin(x);
    }

    @Override
    double derivative(double x) {
        return 2 * x - cos(x);
    }
}
