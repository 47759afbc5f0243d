package org.talweg.solvers.quasinewton.variablemetric;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.descent.Step;

/**
 * The curvature of f along a step, beside what H and B = H⁻¹ expected of it.
 *
 * @param step the step along d = −Hg
 * @param sy s·y, which is positive
 * @param yHy y·Hy
 * @param isFirst whether H is still H₀
 */
record Curvatures(Step step, double sy, double yHy, boolean isFirst) {
    /** σ = y·Hy / s·y. */
    double sigma() {
        return yHy / sy;
    }

    /** s·Bs, which needs no B because Bs = −α g_k. */
    double sBs() {
        return -step.alpha() * previousSlope();
    }

    /** s·g_k. */
    double previousSlope() {
        return dot(step.displacement(), step.previousGradient());
    }

    /** s·g_{k+1}. */
    double slope() {
        return dot(step.displacement(), step.gradient());
    }

    /** f_k − f_{k+1}. */
    double decrease() {
        return step.previousValue() - step.value();
    }
}
