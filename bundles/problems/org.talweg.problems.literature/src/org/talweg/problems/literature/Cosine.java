package org.talweg.problems.literature;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.ChainSum;
import org.talweg.problems.shapes.Start;

/** {@code cosine}: f = Σ over neighbours (a, b) of cos(a² − b/2). */
public final class Cosine extends ChainSum {

    /** Creates the problem from its size and declared parameters. */
    public Cosine(Parameters parameters) {
        super(parameters, Start.repeating(1), n -> 1 - n);
    }

    @Override
    protected double term(double a, double b, double[] slopes) {
        double angle = a * a - b / 2;
        slopes[1] = sin(angle) / 2;
        slopes[0] = -4 * a * slopes[1];
        return cos(angle);
    }
}
