package org.talweg.problems.andrei;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.ChainSum;
import org.talweg.problems.shapes.Start;

/** {@code sine}: f = Σ over neighbours (a, b) of sin(a² − b/2). */
public final class Sine extends ChainSum {

    /** Creates the problem from its size and declared parameters. */
    public Sine(Parameters parameters) {
        super(parameters, Start.repeating(1), n -> 1 - n);
    }

    @Override
    protected double term(double a, double b, double[] slopes) {
        double angle = a * a - b / 2;
        double rate = cos(angle);
        slopes[0] = 2 * a * rate;
        slopes[1] = -rate / 2;
        return sin(angle);
    }
}
