package org.talweg.problems.mgh;

import static java.lang.StrictMath.abs;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.pow;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.DenseSquares;

/** Problem 11, {@code gulf}. */
public final class Gulf extends DenseSquares {

    /** Creates the problem from its size and declared parameters. */
    public Gulf(Parameters parameters) {
        super(parameters.integer("m"), 0, 5, 2.5, 0.15);
    }

    @Override
    public double residual(int i, double[] x, double[] row) {
        double t = i / 100.0;
        double gap = 25 + pow(-50 * log(t), 2.0 / 3) - x[1];
        double exponent = pow(abs(gap), x[2]) / x[0];
        double decay = exp(-exponent);
        if (gap != 0 && decay != 0) {
            row[0] = decay * exponent / x[0];
            row[1] = decay * exponent * x[2] / gap;
            row[2] = -decay * exponent * log(abs(gap));
        }
        return decay - t;
    }
}
