package org.talweg.problems.quadratic;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.Quadratic;
import org.talweg.problems.shapes.Sum;

/** {@code oren-hilbert}: f = Σ Σ (x_i − 1)(x_j − 1)/(i + j − 1). */
public final class OrenHilbert extends Quadratic {

    /** Creates the problem from its size and declared parameters. */
    public OrenHilbert(Parameters parameters) {
        super(parameters, (i, n) -> -4.0 / i, Minimum.ZERO);
    }

    @Override
    protected double evaluate(double[] x, double one, double[] gradient) {
        Sum f = new Sum();
        for (int i = 0; i < n; i++) {
            Sum row = new Sum();
            for (int j = 0; j < n; j++) {
                row.add((x[j] - one) / (i + j + 1));
            }
            f.add((x[i] - one) * row.value());
            gradient[i] = 2 * row.value();
        }
        return f.value();
    }
}
