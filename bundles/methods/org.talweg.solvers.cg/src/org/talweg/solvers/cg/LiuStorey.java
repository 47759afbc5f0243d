package org.talweg.solvers.cg;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.descent.BetaRule;
import org.talweg.core.descent.Step;

/** {@code cg-ls}: β = −g·y / d·g_k. */
public final class LiuStorey implements BetaRule {
    @Override
    public double beta(Step step) {
        return -dot(step.gradient(), step.gradientChange()) / dot(step.direction(), step.previousGradient());
    }
}
