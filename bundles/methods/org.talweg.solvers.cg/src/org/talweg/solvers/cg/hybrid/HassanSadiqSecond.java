package org.talweg.solvers.cg.hybrid;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.Parameters;
import org.talweg.core.descent.BetaRule;
import org.talweg.core.descent.Step;

/** {@code cg-hassan-sadiq-2}: the first method's β plus g·s / d·y. */
public final class HassanSadiqSecond implements BetaRule {
    private final BetaRule first;

    /** Creates the rule from its declared parameters. */
    public HassanSadiqSecond(Parameters parameters) {
        first = new HassanSadiqFirst(parameters);
    }

    @Override
    public double beta(Step step) {
        double[] d = step.direction();
        double curvature = dot(d, step.gradientChange());
        return curvature > 0 ? first.beta(step) + step.alpha() * dot(step.gradient(), d) / curvature : 0;
    }
}
