package org.talweg.solvers.cg;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.Parameters;
import org.talweg.core.descent.BetaRule;
import org.talweg.core.descent.Step;

/**
 * {@code cg-dk}: the conjugate gradient direction nearest to that of scaled memoryless BFGS, with the scale s·y / s·s
 * that the authors prefer, and their lower bound on β. SIAM J. Optim. 23 (2013) 296–320.
 */
public final class DaiKou implements BetaRule {
    private final double eta;

    /** Creates the rule from its declared parameters. */
    public DaiKou(Parameters parameters) {
        eta = parameters.real("eta");
    }

    @Override
    public double beta(Step step) {
        double[] g = step.gradient();
        double[] d = step.direction();
        double[] y = step.gradientChange();
        double dy = dot(d, y);
        double gd = dot(g, d);
        return Math.max((dot(g, y) - dot(y, y) / dy * gd) / dy, eta * gd / dot(d, d));
    }
}
