package org.talweg.solvers.cg;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.descent.BetaRule;
import org.talweg.core.descent.Step;

/** {@code cg-prp}: β = g·y / g_k·g_k. */
public final class PolakRibiere implements BetaRule {
    @Override
    public double beta(Step step) {
        return dot(step.gradient(), step.gradientChange()) / dot(step.previousGradient(), step.previousGradient());
    }
}
