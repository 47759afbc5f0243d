package org.talweg.problems.shapes;

import org.talweg.core.Parameters;

/** f = ½ Σ a_i x_i² − Σ b_i x_i. */
public abstract class DiagonalQuadratic extends Quadratic {
    /** A quadratic of the size that the parameter {@code n} gives. */
    protected DiagonalQuadratic(Parameters parameters, Start start, Minimum minimum) {
        super(parameters, start, minimum);
    }

    /** a_i, with i from 1. */
    protected abstract double curvature(int i);

    /** b_i, with i from 1. */
    protected double rightHandSide(int i) {
        return 0;
    }

    @Override
    protected final double evaluate(double[] x, double one, double[] gradient) {
        Sum f = new Sum();
        for (int i = 0; i < n; i++) {
            double ax = curvature(i + 1) * x[i];
            double b = one * rightHandSide(i + 1);
            f.add((ax / 2 - b) * x[i]);
            gradient[i] = ax - b;
        }
        return f.value();
    }
}
