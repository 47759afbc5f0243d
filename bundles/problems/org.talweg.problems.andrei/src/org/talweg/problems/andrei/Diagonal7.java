package org.talweg.problems.andrei;

import static java.lang.StrictMath.exp;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.SeparableSum;
import org.talweg.problems.shapes.Start;

/** {@code diagonal-7}: f = Σ (exp x_i − 2x_i − x_i²). */
public final class Diagonal7 extends SeparableSum {

    /** Creates the problem from its size and declared parameters. */
    public Diagonal7(Parameters parameters) {
        super(parameters, Start.repeating(1), Minimum.NONE);
    }

    @Override
    protected double term(int i, double x, double[] slope) {
        double growth = exp(x);
        slope[0] = growth - 2 - 2 * x;
        return growth - 2 * x - x * x;
    }
}
