package org.talweg.problems.literature;

import static org.talweg.problems.shapes.Powers.square;

import org.talweg.core.Parameters;

/** {@code tridia}: f = (x₁ − 1)² + Σ_{i&gt;1} i (2x_i − x_{i−1})². */
public final class Tridia extends TridiaHomogeneous {

    /** Creates the problem from its size and declared parameters. */
    public Tridia(Parameters parameters) {
        super(parameters);
    }

    @Override
    protected double evaluate(double[] x, double one, double[] gradient) {
        double chain = super.evaluate(x, one, gradient);
        gradient[0] += 2 * (x[0] - one);
        return square(x[0] - one) + chain;
    }
}
