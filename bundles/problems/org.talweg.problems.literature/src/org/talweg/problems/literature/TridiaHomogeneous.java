package org.talweg.problems.literature;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.Quadratic;
import org.talweg.problems.shapes.Start;
import org.talweg.problems.shapes.Sum;

/** {@code tridia-homogeneous}: f = Σ_{i&gt;1} i (2x_i − x_{i−1})². */
public class TridiaHomogeneous extends Quadratic {

    /** Creates the problem from its size and declared parameters. */
    public TridiaHomogeneous(Parameters parameters) {
        super(parameters, Start.repeating(1), Minimum.ZERO);
    }

    @Override
    protected double evaluate(double[] x, double one, double[] gradient) {
        Sum f = new Sum();
        gradient[0] = 0;
        for (int i = 1; i < n; i++) {
            double r = 2 * x[i] - x[i - 1];
            f.add((i + 1) * r * r);
            gradient[i - 1] -= 2 * r * (i + 1);
            gradient[i] = 4 * r * (i + 1);
        }
        return f.value();
    }
}
