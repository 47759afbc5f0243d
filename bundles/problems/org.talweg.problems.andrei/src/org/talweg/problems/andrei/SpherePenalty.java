package org.talweg.problems.andrei;

import org.talweg.core.Parameters;
import org.talweg.core.math.Vectors;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.SeparableSum;
import org.talweg.problems.shapes.Start;

/** f = Σ_{i&lt;n} r(x_i)² + (x·x − c)². */
abstract class SpherePenalty extends SeparableSum {
    private final double squaredRadius;

    SpherePenalty(Parameters parameters, double squaredRadius, Start start, Minimum minimum) {
        super(parameters, start, minimum);
        this.squaredRadius = squaredRadius;
    }

    /** r(x). */
    abstract double residual(double x);

    /** r′(x). */
    abstract double derivative(double x);

    @Override
    protected double term(int i, double x, double[] slope) {
        double r = i < n ? residual(x) : 0;
        slope[0] = 2 * r * derivative(x);
        return r * r;
    }

    @Override
    protected double otherTerms(double[] x, double[] gradient) {
        double excess = Vectors.dot(x, x) - squaredRadius;
        Vectors.addScaled(4 * excess, x, gradient);
        return excess * excess;
    }
}
