package org.talweg.solvers.quasinewton;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.descent.Step;
import org.talweg.core.math.Vectors;

/** {@code sr1}: H += vvᵀ / v·y with v = s − Hy, unless |v·y| ≤ 1e-8 ‖v‖‖y‖. */
public final class SymmetricRankOne extends DenseQuasiNewton {
    private static final double SMALLEST_COSINE = 1e-8;

    @Override
    protected boolean update(InverseHessian h, Step step, double[] v) {
        double[] y = step.gradientChange();
        h.multiply(y, v);
        Vectors.subtract(step.displacement(), v, v);
        double vy = dot(v, y);
        if (!(Math.abs(vy) > SMALLEST_COSINE * Vectors.norm(v) * Vectors.norm(y))) {
            return false;
        }
        h.addRankOne(1 / vy, v);
        return true;
    }
}
