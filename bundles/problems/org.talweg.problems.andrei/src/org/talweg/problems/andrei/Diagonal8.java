package org.talweg.problems.andrei;

import static java.lang.StrictMath.exp;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.SeparableSum;
import org.talweg.problems.shapes.Start;

/** {@code diagonal-8}: f = Σ (x_i exp x_i − 2x_i − x_i²). */
public class Diagonal8 extends SeparableSum {

    /** Creates the problem from its size and declared parameters. */
    public Diagonal8(Parameters parameters) {
        super(parameters, Start.repeating(1), Minimum.NONE);
    }

    @Override
    protected double term(int i, double x, double[] slope) {
        double growth = exp(x);
        slope[0] = (1 + x) * (growth - 2);
        return x * (growth - 2 - x);
    }
}
