package org.talweg.problems.literature;

import static java.lang.StrictMath.exp;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.Start;
import org.talweg.problems.shapes.WindowSum;

/** {@code bdexp}: f = Σ_{i≤n−2} (x_i + x_{i+1}) exp(−x_{i+2} (x_i + x_{i+1})). */
public final class Bdexp extends WindowSum {

    /** Creates the problem from its size and declared parameters. */
    public Bdexp(Parameters parameters) {
        super(parameters, 3, 1, Start.repeating(1), Minimum.NONE);
    }

    @Override
    protected double window(double[] x, int at, double[] slopes) {
        double a = x[at];
        double b = x[at + 1];
        double c = x[at + 2];
        double sum = a + b;
        double decay = exp(-c * sum);
        slopes[0] = (1 - c * sum) * decay;
        slopes[1] = slopes[0];
        slopes[2] = -sum * sum * decay;
        return sum * decay;
    }
}
