package org.talweg.solvers.cg.hybrid;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.Parameters;
import org.talweg.core.descent.BetaRule;
import org.talweg.core.descent.Step;

/** {@code cg-hdy}: β = θ g·g / d·y with θ = (g·y − ρ |g·y| g·d / d·y) / g·g. The paper's coefficient of s is β / α. */
public final class ScaledDaiYuan implements BetaRule {
    private final double rho;
    private final boolean fallback;

    /** Creates the rule from its declared parameters. */
    public ScaledDaiYuan(Parameters parameters) {
        rho = parameters.real("rho");
        fallback = parameters.flag("fallback");
    }

    @Override
    public double beta(Step step) {
        double[] g = step.gradient();
        double[] d = step.direction();
        double[] y = step.gradientChange();
        double curvature = dot(d, y);
        if (curvature <= 0) {
            return 0;
        }
        double gg = dot(g, g);
        double gy = dot(g, y);
        double theta = (gy - rho * Math.abs(gy) * (dot(g, d) / curvature)) / gg;
        boolean scaled = !fallback || theta > 0 && theta < 1;
        return (scaled ? theta : 1) * gg / curvature;
    }
}
