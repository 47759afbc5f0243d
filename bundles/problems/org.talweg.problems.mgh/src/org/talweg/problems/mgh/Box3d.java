package org.talweg.problems.mgh;

import static java.lang.StrictMath.exp;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.DenseSquares;

/** Problem 12, {@code box-3d}. */
public final class Box3d extends DenseSquares {

    /** Creates the problem from its size and declared parameters. */
    public Box3d(Parameters parameters) {
        super(parameters.integer("m"), 0, 0, 10, 20);
    }

    @Override
    protected double residual(int i, double[] x, double[] row) {
        double t = i / 10.0;
        double first = exp(-t * x[0]);
        double second = exp(-t * x[1]);
        row[0] = -t * first;
        row[1] = t * second;
        row[2] = exp(-10 * t) - exp(-t);
        return first - second + x[2] * row[2];
    }
}
