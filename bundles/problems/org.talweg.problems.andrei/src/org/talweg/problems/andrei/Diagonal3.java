package org.talweg.problems.andrei;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.sin;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.SeparableSum;
import org.talweg.problems.shapes.Start;

/** {@code diagonal-3}: f = Σ (exp x_i − i sin x_i). */
public final class Diagonal3 extends SeparableSum {

    /** Creates the problem from its size and declared parameters. */
    public Diagonal3(Parameters parameters) {
        super(parameters, Start.repeating(1), Minimum.NONE);
    }

    @Override
    protected double term(int i, double x, double[] slope) {
        double growth = exp(x);
        slope[0] = growth - i * cos(x);
        return growth - i * sin(x);
    }
}
