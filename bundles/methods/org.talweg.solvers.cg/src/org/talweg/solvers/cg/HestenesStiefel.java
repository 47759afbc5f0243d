package org.talweg.solvers.cg;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.descent.BetaRule;
import org.talweg.core.descent.Step;

/** {@code cg-hs}: β = g·y / d·y. */
public final class HestenesStiefel implements BetaRule {
    @Override
    public double beta(Step step) {
        return dot(step.gradient(), step.gradientChange()) / dot(step.direction(), step.gradientChange());
    }
}
