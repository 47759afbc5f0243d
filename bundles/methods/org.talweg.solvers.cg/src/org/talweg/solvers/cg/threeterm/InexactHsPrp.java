package org.talweg.solvers.cg.threeterm;

import org.talweg.core.Parameters;

/** {@code cg-hs-prp3-inexact}: the same direction, from values and gradients that may err by ε_k = eps0 · shrinkᵏ. */
public final class InexactHsPrp extends HsPrpThreeTerm {
    private final double first;
    private final double shrink;

    /** Creates the rule from its declared parameters. */
    public InexactHsPrp(Parameters parameters) {
        super(parameters);
        first = parameters.real("eps0");
        shrink = parameters.real("shrink");
    }

    @Override
    public double tolerance(long k) {
        return first * StrictMath.pow(shrink, k);
    }
}
