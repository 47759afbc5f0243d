package org.talweg.solvers.cg.hybrid;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.Parameters;
import org.talweg.core.descent.BetaRule;
import org.talweg.core.descent.Step;

/** {@code cg-hhpr}: β = min(|g·y / d·y|, (g·g − r g·g_k) / (g_k·g_k + γ |g·d|)). */
public final class WuZhuYin implements BetaRule {
    private final DampedRatio ratio;

    /** Creates the rule from its declared parameters. */
    public WuZhuYin(Parameters parameters) {
        ratio = new DampedRatio(parameters.real("gamma"), parameters.flag("absolute"));
    }

    @Override
    public double beta(Step step) {
        double[] y = step.gradientChange();
        double curvature = dot(step.direction(), y);
        double damped = ratio.polakRibiere(step);
        return curvature == 0 ? damped : Math.min(Math.abs(dot(step.gradient(), y) / curvature), damped);
    }
}
