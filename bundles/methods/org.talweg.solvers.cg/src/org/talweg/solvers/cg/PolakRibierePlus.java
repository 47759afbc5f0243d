package org.talweg.solvers.cg;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.descent.BetaRule;
import org.talweg.core.descent.Step;

/** {@code cg-prp-plus}: β = max(0, g·y / g_k·g_k). */
public final class PolakRibierePlus implements BetaRule {
    @Override
    public double beta(Step step) {
        double[] previous = step.previousGradient();
        return Math.max(0, step.gradientChangeDot(step.gradient()) / dot(previous, previous));
    }
}
