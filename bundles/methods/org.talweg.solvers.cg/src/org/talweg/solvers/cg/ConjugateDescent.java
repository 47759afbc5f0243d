package org.talweg.solvers.cg;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.descent.BetaRule;
import org.talweg.core.descent.Step;

/** {@code cg-cd}: β = −g·g / d·g_k. */
public final class ConjugateDescent implements BetaRule {
    @Override
    public double beta(Step step) {
        return -dot(step.gradient(), step.gradient()) / dot(step.direction(), step.previousGradient());
    }
}
