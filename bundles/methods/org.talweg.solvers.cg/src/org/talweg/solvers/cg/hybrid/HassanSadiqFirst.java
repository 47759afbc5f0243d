package org.talweg.solvers.cg.hybrid;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.Parameters;
import org.talweg.core.descent.BetaRule;
import org.talweg.core.descent.Step;

/** {@code cg-hassan-sadiq-1}: β = (1 − w) g·y / d·y with w = s·y / (y·y + η s·y). */
public final class HassanSadiqFirst implements BetaRule {
    private final double eta;

    /** Creates the rule from its declared parameters. */
    public HassanSadiqFirst(Parameters parameters) {
        eta = parameters.real("eta");
    }

    @Override
    public double beta(Step step) {
        double[] y = step.gradientChange();
        double curvature = dot(step.direction(), y);
        double sy = step.alpha() * curvature;
        double w = sy / (dot(y, y) + eta * sy);
        return curvature > 0 ? (1 - w) * dot(step.gradient(), y) / curvature : 0;
    }
}
