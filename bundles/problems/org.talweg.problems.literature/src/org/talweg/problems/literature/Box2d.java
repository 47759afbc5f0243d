package org.talweg.problems.literature;

import static java.lang.StrictMath.exp;

import org.talweg.problems.shapes.DenseSquares;

/** {@code box-2d}: r_i = exp(−z x₁) − exp(−z x₂) − exp(−z) + exp(−10z), z = i/10, i = 1..10. */
public final class Box2d extends DenseSquares {

    /** Creates the problem. */
    public Box2d() {
        super(10, 0, 5, 0);
    }

    @Override
    protected double residual(int i, double[] x, double[] row) {
        double z = i / 10.0;
        double fast = exp(-z * x[1]);
        double slow = exp(-z * x[0]);
        row[0] = -z * slow;
        row[1] = z * fast;
        return (slow - exp(-z)) - (fast - exp(-10 * z));
    }
}
