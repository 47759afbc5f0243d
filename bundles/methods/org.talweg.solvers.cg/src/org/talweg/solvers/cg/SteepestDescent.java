package org.talweg.solvers.cg;

import org.talweg.core.descent.BetaRule;
import org.talweg.core.descent.Step;

/** {@code steepest-descent}: β = 0. */
public final class SteepestDescent implements BetaRule {
    @Override
    public double beta(Step step) {
        return 0;
    }
}
