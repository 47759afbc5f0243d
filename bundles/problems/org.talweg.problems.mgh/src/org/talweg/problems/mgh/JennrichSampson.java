package org.talweg.problems.mgh;

import static java.lang.StrictMath.exp;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.DenseSquares;

/** Problem 6, {@code jennrich-sampson}. */
public final class JennrichSampson extends DenseSquares {

    /** Creates the problem from its size and declared parameters. */
    public JennrichSampson(Parameters parameters) {
        super(parameters.integer("m"), parameters.integer("m") == 10 ? 124.362182 : UNKNOWN, 0.3, 0.4);
    }

    @Override
    protected double residual(int i, double[] x, double[] row) {
        double first = exp(i * x[0]);
        double second = exp(i * x[1]);
        row[0] = -i * first;
        row[1] = -i * second;
        return 2 + 2.0 * i - first - second;
    }
}
