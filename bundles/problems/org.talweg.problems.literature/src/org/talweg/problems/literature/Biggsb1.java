package org.talweg.problems.literature;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.Quadratic;
import org.talweg.problems.shapes.Start;
import org.talweg.problems.shapes.Sum;

/** {@code biggsb1}: f = (x₁ − 1)² + Σ_{i&lt;n} (x_{i+1} − x_i)² + (1 − x_n)². */
public final class Biggsb1 extends Quadratic {

    /** Creates the problem from its size and declared parameters. */
    public Biggsb1(Parameters parameters) {
        super(parameters, Start.repeating(0), Minimum.ZERO);
    }

    @Override
    protected double evaluate(double[] x, double one, double[] gradient) {
        double rise = x[0] - one;
        Sum f = new Sum().add(rise * rise);
        for (int i = 0; i < n; i++) {
            double nextRise = (i + 1 < n ? x[i + 1] : one) - x[i];
            f.add(nextRise * nextRise);
            gradient[i] = 2 * (rise - nextRise);
            rise = nextRise;
        }
        return f.value();
    }
}
