package org.talweg.problems.literature;

import static org.talweg.problems.shapes.Powers.square;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.SmoothProblem;
import org.talweg.problems.shapes.Start;
import org.talweg.problems.shapes.Sum;

/** {@code non-diagonal}: f = Σ_{i&gt;1} (100 (x₁ − x_i²)² + (1 − x_i)²). */
public final class NonDiagonal extends SmoothProblem {

    /** Creates the problem from its size and declared parameters. */
    public NonDiagonal(Parameters parameters) {
        super(parameters, Start.repeating(-1), Minimum.ZERO);
    }

    @Override
    public double valueAndGradient(double[] x, double[] gradient) {
        Sum f = new Sum();
        Sum residuals = new Sum();
        for (int i = 1; i < n; i++) {
            double r = x[0] - x[i] * x[i];
            f.add(100 * r * r + square(1 - x[i]));
            residuals.add(r);
            gradient[i] = -400 * x[i] * r - 2 * (1 - x[i]);
        }
        gradient[0] = 200 * residuals.value();
        return f.value();
    }
}
