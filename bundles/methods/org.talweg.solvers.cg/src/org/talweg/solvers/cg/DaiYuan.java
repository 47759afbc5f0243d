package org.talweg.solvers.cg;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.descent.BetaRule;
import org.talweg.core.descent.Step;

/** {@code cg-dy}: β = g·g / d·y. */
public final class DaiYuan implements BetaRule {
    @Override
    public double beta(Step step) {
        return dot(step.gradient(), step.gradient()) / dot(step.direction(), step.gradientChange());
    }
}
