package org.talweg.solvers.cg.preconditioned;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.Parameters;
import org.talweg.core.descent.Step;
import org.talweg.core.math.Vectors;
import org.talweg.solvers.quasinewton.InverseHessian;

/**
 * {@code pcg-sampling}: d = −Hg + (g·Hy / d·y) d with the old H, plus (g·y / d·y) d at the sampling indices; H then
 * takes Al-Bayati's self-scaling update. A. Y. Al-Bayati and N. F. Hassen (2001).
 */
public final class SamplingPcg extends PreconditionedCg {
    private final int half;

    /** Creates the rule from its declared parameters. */
    public SamplingPcg(Parameters parameters) {
        super(parameters);
        half = parameters.integer("m") / 2;
    }

    /** Whether the j-th direction of a cycle has j = 1 + (h + l) 2^c, with h = ⌊m/2⌋, 0 ≤ l &lt; h and c ≥ 1. */
    public boolean samples(long j) {
        long rest = j - 1;
        while (rest >= 2L * half && rest > 0 && rest % 2 == 0) {
            rest /= 2;
        }
        return rest < j - 1 && rest < 2L * half;
    }

    @Override
    protected boolean advance(InverseHessian h, Step step, double[] u, double[] direction) {
        double[] g = step.gradient();
        double[] s = step.displacement();
        double[] y = step.gradientChange();
        double third = samples(step.stepsSinceRestart() + 1) ? dot(g, y) : 0;
        h.multiply(g, direction);
        Vectors.combine(-1, direction, (dot(g, u) + third) / dot(step.direction(), y), step.direction(), direction);
        return h.updateBroyden(1, 1, dot(y, u) / dot(s, y), s, y, u);
    }
}
