package org.talweg.solvers.cg.preconditioned;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.Parameters;
import org.talweg.core.descent.Step;
import org.talweg.core.math.Vectors;
import org.talweg.solvers.quasinewton.InverseHessian;

/** {@code pcg-retards}: d = −H⁺g + (s·s)(g·s)/(s·y)² s, with H⁺ by BFGS. A. Y. Al-Bayati and A. M. Qasim (2007). */
public final class RetardedPcg extends PreconditionedCg {
    /** Creates the rule from its declared parameters. */
    public RetardedPcg(Parameters parameters) {
        super(parameters);
    }

    @Override
    protected boolean advance(InverseHessian h, Step step, double[] u, double[] direction) {
        double[] s = step.displacement();
        double[] y = step.gradientChange();
        if (!h.updateBroyden(1, s, y, u)) {
            return false;
        }
        double sy = dot(s, y);
        h.multiply(step.gradient(), direction);
        Vectors.combine(-1, direction, dot(s, s) / sy * (dot(step.gradient(), s) / sy), s, direction);
        return true;
    }
}
