package org.talweg.solvers.cg.hybrid;

import org.talweg.core.Parameters;
import org.talweg.core.descent.BetaRule;
import org.talweg.core.descent.Step;

/** {@code cg-dprp}: β = (g·g − r |g·g_k|) / (g_k·g_k + μ |g·d|). */
public final class DaiWenPolakRibiere implements BetaRule {
    private final DampedRatio ratio;

    /** Creates the rule from its declared parameters. */
    public DaiWenPolakRibiere(Parameters parameters) {
        ratio = new DampedRatio(parameters.real("mu"), true);
    }

    @Override
    public double beta(Step step) {
        return ratio.polakRibiere(step);
    }
}
