package org.talweg.problems.mgh;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.sin;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.DenseSquares;

/** Problem 16, {@code brown-dennis}. */
public final class BrownDennis extends DenseSquares {

    /** Creates the problem from its size and declared parameters. */
    public BrownDennis(Parameters parameters) {
        super(parameters.integer("m"), parameters.integer("m") == 20 ? 85822.2016 : UNKNOWN, 25, 5, -5, -1);
    }

    @Override
    protected double residual(int i, double[] x, double[] row) {
        double t = i / 5.0;
        double first = x[0] + t * x[1] - exp(t);
        double second = x[2] + x[3] * sin(t) - cos(t);
        row[0] = 2 * first;
        row[1] = 2 * first * t;
        row[2] = 2 * second;
        row[3] = 2 * second * sin(t);
        return first * first + second * second;
    }
}
