package org.talweg.solvers.quasinewton.variablemetric;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.descent.Step;
import org.talweg.core.run.Point;
import org.talweg.solvers.quasinewton.DenseQuasiNewton;
import org.talweg.solvers.quasinewton.InverseHessian;

/** H⁺ = a [H − uuᵀ/y·u + θ (y·u) wwᵀ] + b ssᵀ/s·y, with u = Hy and w = s/s·y − u/y·u. A method chooses the weights. */
abstract class WeightedBroyden extends DenseQuasiNewton {
    private boolean updated;

    /**
     * The weights of one update, which is skipped unless a and b are positive.
     *
     * @param a scales what H knew
     * @param theta 0 for DFP and 1 for BFGS
     * @param b scales the new term: H⁺y = b s
     */
    record Weights(double a, double theta, double b) {
        static Weights bfgs(double a, double b) {
            return new Weights(a, 1, b);
        }

        static Weights dfp(double a, double b) {
            return new Weights(a, 0, b);
        }
    }

    /** Asked only of a step with s·y > 0. */
    abstract Weights weights(Curvatures c);

    @Override
    public void begin(Point point, double[] direction) {
        updated = false;
        super.begin(point, direction);
    }

    @Override
    protected final boolean update(InverseHessian h, Step step, double[] u) {
        double[] s = step.displacement();
        double[] y = step.gradientChange();
        double sy = dot(s, y);
        if (!(sy > 0)) {
            return false;
        }
        h.multiply(y, u);
        Weights weights = weights(new Curvatures(step, sy, dot(y, u), !updated));
        boolean made = h.updateBroyden(weights.a(), weights.theta(), weights.b(), s, y, u);
        updated |= made;
        return made;
    }
}
