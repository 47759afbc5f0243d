package org.talweg.problems.andrei;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.ChainSum;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.Start;

/** {@code generalized-tridiagonal-1}: f = Σ over neighbours (a, b) of (a + b − 3)² + (a − b + 1)⁴. */
public final class GeneralizedTridiagonal1 extends ChainSum {

    /** Creates the problem from its size and declared parameters. */
    public GeneralizedTridiagonal1(Parameters parameters) {
        super(parameters, Start.repeating(2), Minimum.NONE);
    }

    @Override
    protected double term(double a, double b, double[] slopes) {
        return ExtendedTridiagonal1.link(a, b, slopes);
    }
}
