package org.talweg.problems.andrei;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.SmoothProblem;
import org.talweg.problems.shapes.Start;
import org.talweg.problems.shapes.Sum;

/** {@code full-hessian-1}: f = (x₁ − 3)² + Σ_{i&gt;1} (x₁ − 3 − 2 S_i²)², S_i = x₁ + … + x_i. */
public final class FullHessian1 extends SmoothProblem {

    /** Creates the problem from its size and declared parameters. */
    public FullHessian1(Parameters parameters) {
        super(parameters, Start.repeating(0.01), Minimum.ZERO);
    }

    @Override
    public double valueAndGradient(double[] x, double[] gradient) {
        Sum f = new Sum();
        Sum prefix = new Sum();
        Sum residuals = new Sum();
        for (int i = 0; i < n; i++) {
            prefix.add(x[i]);
            double s = i == 0 ? 0 : prefix.value();
            double r = x[0] - 3 - 2 * s * s;
            f.add(r * r);
            residuals.add(r);
            gradient[i] = -8 * r * s;
        }
        Sum.accumulateBackwards(gradient);
        gradient[0] += 2 * residuals.value();
        return f.value();
    }
}
