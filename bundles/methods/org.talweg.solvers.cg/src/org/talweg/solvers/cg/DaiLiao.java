package org.talweg.solvers.cg;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.Parameters;
import org.talweg.core.descent.BetaRule;
import org.talweg.core.descent.Step;

/** {@code cg-dl}: β = g·(y − t s) / d·y. */
public final class DaiLiao implements BetaRule {
    private final double t;

    /** Creates the rule from its declared parameters. */
    public DaiLiao(Parameters parameters) {
        t = parameters.real("t");
    }

    @Override
    public double beta(Step step) {
        double[] g = step.gradient();
        double[] y = step.gradientChange();
        return (dot(g, y) - t * step.displacementDot(g)) / dot(step.direction(), y);
    }
}
