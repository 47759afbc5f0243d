package org.talweg.problems.andrei;

import java.util.Arrays;
import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.Quadratic;
import org.talweg.problems.shapes.Start;
import org.talweg.problems.shapes.Sum;

/** {@code partial-perturbed-quadratic}: f = x₁² + Σ (i x_i² + S_i²/100), S_i = x₁ + … + x_i. */
public final class PartialPerturbedQuadratic extends Quadratic {

    /** Creates the problem from its size and declared parameters. */
    public PartialPerturbedQuadratic(Parameters parameters) {
        super(parameters, Start.repeating(0.5), Minimum.ZERO);
    }

    @Override
    protected double evaluate(double[] x, double one, double[] gradient) {
        Sum f = new Sum().add(x[0] * x[0]);
        Sum prefix = new Sum();
        for (int i = 0; i < n; i++) {
            double s = prefix.add(x[i]).value();
            f.add((i + 1) * x[i] * x[i] + s * s / 100);
            gradient[i] = s / 50;
        }
        Sum.accumulateBackwards(gradient);
        Arrays.setAll(gradient, i -> gradient[i] + 2 * x[i] * (i + 1));
        gradient[0] += 2 * x[0];
        return f.value();
    }
}
