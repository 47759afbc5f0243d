package org.talweg.problems.andrei;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.ChainSum;
import org.talweg.problems.shapes.Start;

/** {@code generalized-psc1}: f = Σ over neighbours (a, b) of (a² + b² + ab)² + sin² a + cos² a. */
public final class GeneralizedPsc1 extends ChainSum {

    /** Creates the problem from its size and declared parameters. */
    public GeneralizedPsc1(Parameters parameters) {
        super(parameters, Start.repeating(3, 0.1), n -> n - 1);
    }

    @Override
    protected double term(double a, double b, double[] slopes) {
        return ExtendedPsc1.quartic(a, b, slopes) + 1;
    }
}
