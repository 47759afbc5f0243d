package org.talweg.solvers.cg;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.descent.BetaRule;
import org.talweg.core.descent.Step;

/** {@code cg-fr}: β = g·g / g_k·g_k. */
public final class FletcherReeves implements BetaRule {
    @Override
    public double beta(Step step) {
        return dot(step.gradient(), step.gradient()) / dot(step.previousGradient(), step.previousGradient());
    }
}
