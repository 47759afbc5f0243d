package org.talweg.solvers.cg;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.Parameters;
import org.talweg.core.descent.BetaRule;
import org.talweg.core.descent.Step;
import org.talweg.core.math.Vectors;

/** {@code cg-hz}: β = max((y − 2 (y·y / d·y) d)·g / d·y, −1 / (‖d‖ min(η, ‖g_k‖))). */
public final class HagerZhangBeta implements BetaRule {
    private final double eta;

    /** Creates the rule from its declared parameters. */
    public HagerZhangBeta(Parameters parameters) {
        eta = parameters.real("eta");
    }

    @Override
    public double beta(Step step) {
        double[] g = step.gradient();
        double[] d = step.direction();
        double[] y = step.gradientChange();
        double curvature = dot(d, y);
        double beta = (dot(y, g) - 2 * (dot(y, y) / curvature) * dot(d, g)) / curvature;
        return Math.max(beta, -1 / (Vectors.norm(d) * Math.min(eta, Vectors.norm(step.previousGradient()))));
    }
}
