package org.talweg.problems.andrei;

import java.util.function.IntToDoubleFunction;
import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.Quadratic;
import org.talweg.problems.shapes.Start;
import org.talweg.problems.shapes.Sum;

/** f = Σ (S_i − t_i)², with S_i = x₁ + … + x_i. */
abstract class PrefixQuadratic extends Quadratic {
    private final IntToDoubleFunction target;

    PrefixQuadratic(Parameters parameters, Start start, IntToDoubleFunction target) {
        super(parameters, start, Minimum.ZERO);
        this.target = target;
    }

    @Override
    protected double evaluate(double[] x, double one, double[] gradient) {
        Sum f = new Sum();
        // S_i − t_i is kept as one sum, so that it keeps its digits when both are large.
        Sum residual = new Sum();
        double previous = 0;
        for (int i = 0; i < n; i++) {
            double t = one * target.applyAsDouble(i + 1);
            double r = residual.add(x[i]).add(previous - t).value();
            previous = t;
            f.add(r * r);
            gradient[i] = 2 * r;
        }
        Sum.accumulateBackwards(gradient);
        return f.value();
    }
}
