package org.talweg.problems.literature;

import org.talweg.core.Parameters;
import org.talweg.problems.andrei.WhiteHolst;
import org.talweg.problems.shapes.ChainSum;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.Start;

/** {@code tridiagonal-white-holst}: f = Σ over neighbours (a, b) of 4 (b − a³)² + (1 − a)². */
public final class TridiagonalWhiteHolst extends ChainSum {

    /** Creates the problem from its size and declared parameters. */
    public TridiagonalWhiteHolst(Parameters parameters) {
        super(parameters, Start.repeating(-1.2, 1), Minimum.ZERO);
    }

    @Override
    protected double term(double a, double b, double[] slopes) {
        return WhiteHolst.term(4, a, b, slopes);
    }
}
