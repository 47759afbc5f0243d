package org.talweg.solvers.cg.hybrid;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.descent.BetaRule;
import org.talweg.core.descent.Step;

/** {@code cg-gh}: β = g·y / d·y − g·d / d·d. */
public final class AlNaemi implements BetaRule {
    @Override
    public double beta(Step step) {
        double[] g = step.gradient();
        double[] d = step.direction();
        double[] y = step.gradientChange();
        double curvature = dot(d, y);
        return curvature > 0 ? dot(g, y) / curvature - dot(g, d) / dot(d, d) : 0;
    }
}
