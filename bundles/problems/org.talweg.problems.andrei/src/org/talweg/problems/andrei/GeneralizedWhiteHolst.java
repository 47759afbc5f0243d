package org.talweg.problems.andrei;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.ChainSum;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.Start;

/** {@code generalized-white-holst}: f = Σ over neighbours (a, b) of 100 (b − a³)² + (1 − a)². */
public final class GeneralizedWhiteHolst extends ChainSum {

    /** Creates the problem from its size and declared parameters. */
    public GeneralizedWhiteHolst(Parameters parameters) {
        super(parameters, Start.repeating(-1.2, 1), Minimum.ZERO);
    }

    @Override
    protected double term(double a, double b, double[] slopes) {
        return WhiteHolst.term(100, a, b, slopes);
    }
}
