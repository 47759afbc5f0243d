package org.talweg.solvers.cg.hybrid;

import org.talweg.core.Parameters;
import org.talweg.core.descent.BetaRule;
import org.talweg.core.descent.Step;

/** {@code cg-dhs}: β = (g·g − r |g·g_k|) / (d·y + μ |g·d|). */
public final class DaiWenHestenesStiefel implements BetaRule {
    private final DampedRatio ratio;

    /** Creates the rule from its declared parameters. */
    public DaiWenHestenesStiefel(Parameters parameters) {
        ratio = new DampedRatio(parameters.real("mu"), true);
    }

    @Override
    public double beta(Step step) {
        return ratio.hestenesStiefel(step);
    }
}
