package org.talweg.solvers.quasinewton.variablemetric;

import org.talweg.core.Parameters;

/**
 * {@code dfp-ihms}: DFP with a curvature τ that uses f. Al-Issa, Hassan, Moghrabi and Sulaiman, Iraqi J. Sci. 65 (2024)
 * 1476–1484.
 */
public final class FunctionValueDfp extends WeightedBroyden {
    private final double p;
    private final boolean secant;

    /** Creates the rule from its declared parameters. */
    public FunctionValueDfp(Parameters parameters) {
        p = parameters.real("p");
        secant = "secant".equals(parameters.text("form"));
    }

    @Override
    Weights weights(Curvatures c) {
        double tau = (2 * c.decrease() + 2 * c.slope() + (1 - p) * c.previousSlope()) / p;
        return Weights.dfp(1, secant ? c.sy() / tau : tau / c.sy());
    }
}
