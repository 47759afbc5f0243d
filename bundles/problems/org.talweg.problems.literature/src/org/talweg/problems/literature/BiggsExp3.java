package org.talweg.problems.literature;

import static java.lang.StrictMath.exp;

import org.talweg.problems.shapes.DenseSquares;

/** {@code biggs-exp3}: r_i = exp(−z x₁) − x₃ exp(−z x₂) − exp(−z) + 5 exp(−10z), z = i/10, i = 1..10. */
public final class BiggsExp3 extends DenseSquares {

    /** Creates the problem. */
    public BiggsExp3() {
        super(10, 0, 1, 2, 1);
    }

    @Override
    protected double residual(int i, double[] x, double[] row) {
        double z = i / 10.0;
        double slow = exp(-z * x[0]);
        double fast = exp(-z * x[1]);
        row[0] = -z * slow;
        row[1] = z * x[2] * fast;
        row[2] = -fast;
        return (slow - exp(-z)) - (x[2] * fast - 5 * exp(-10 * z));
    }
}
