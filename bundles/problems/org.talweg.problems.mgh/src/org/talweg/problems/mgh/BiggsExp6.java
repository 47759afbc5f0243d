package org.talweg.problems.mgh;

import static java.lang.StrictMath.exp;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.DenseSquares;

/** Problem 18, {@code biggs-exp6}. */
public final class BiggsExp6 extends DenseSquares {

    /** Creates the problem from its size and declared parameters. */
    public BiggsExp6(Parameters parameters) {
        super(parameters.integer("m"), 0, 1, 2, 1, 1, 1, 1);
    }

    @Override
    protected double residual(int i, double[] x, double[] row) {
        double t = i / 10.0;
        row[2] = exp(-t * x[0]);
        row[3] = -exp(-t * x[1]);
        row[5] = exp(-t * x[4]);
        row[0] = -t * x[2] * row[2];
        row[1] = -t * x[3] * row[3];
        row[4] = -t * x[5] * row[5];
        return x[2] * row[2] + x[3] * row[3] + x[5] * row[5] - (exp(-t) - 5 * exp(-10 * t) + 3 * exp(-4 * t));
    }
}
