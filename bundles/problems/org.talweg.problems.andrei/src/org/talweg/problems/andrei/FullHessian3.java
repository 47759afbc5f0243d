package org.talweg.problems.andrei;

import java.util.Arrays;
import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Sum;

/** {@code full-hessian-3}: f = (Σ x_i)² + Σ (x_i exp x_i − 2x_i − x_i²). */
public final class FullHessian3 extends Diagonal8 {

    /** Creates the problem from its size and declared parameters. */
    public FullHessian3(Parameters parameters) {
        super(parameters);
    }

    @Override
    protected double otherTerms(double[] x, double[] gradient) {
        double total = Sum.of(x);
        Arrays.setAll(gradient, i -> gradient[i] + 2 * total);
        return total * total;
    }
}
