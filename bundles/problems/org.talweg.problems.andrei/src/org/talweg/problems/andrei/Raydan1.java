package org.talweg.problems.andrei;

import static java.lang.StrictMath.expm1;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.SeparableSum;
import org.talweg.problems.shapes.Start;

/** {@code raydan-1}: f = Σ (i/10)(exp x_i − x_i). */
public final class Raydan1 extends SeparableSum {

    /** Creates the problem from its size and declared parameters. */
    public Raydan1(Parameters parameters) {
        super(parameters, Start.repeating(1), n -> n * (n + 1.0) / 20);
    }

    @Override
    protected double term(int i, double x, double[] slope) {
        double rise = expm1(x);
        slope[0] = i / 10.0 * rise;
        return i / 10.0 * (1 + (rise - x));
    }
}
