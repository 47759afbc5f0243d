package org.talweg.problems.andrei;

import java.util.Arrays;
import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.Quadratic;
import org.talweg.problems.shapes.Start;
import org.talweg.problems.shapes.Sum;

/** {@code perturbed-tridiagonal-quadratic}: f = x₁² + Σ_{1&lt;i&lt;n} (i x_i² + (x_{i−1} + x_i + x_{i+1})²). */
public final class PerturbedTridiagonalQuadratic extends Quadratic {

    /** Creates the problem from its size and declared parameters. */
    public PerturbedTridiagonalQuadratic(Parameters parameters) {
        super(parameters, Start.repeating(0.5), Minimum.ZERO);
    }

    @Override
    protected double evaluate(double[] x, double one, double[] gradient) {
        Arrays.fill(gradient, 0);
        Sum f = new Sum().add(x[0] * x[0]);
        gradient[0] = 2 * x[0];
        for (int i = 1; i < n - 1; i++) {
            double three = x[i - 1] + x[i] + x[i + 1];
            f.add((i + 1) * x[i] * x[i] + three * three);
            gradient[i - 1] += 2 * three;
            gradient[i] += 2 * (three + (i + 1) * x[i]);
            gradient[i + 1] += 2 * three;
        }
        return f.value();
    }
}
