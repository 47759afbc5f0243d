package org.talweg.solvers.quasinewton;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.descent.Step;
import org.talweg.core.run.Point;

/** BFGS with H = (s·y / y·y) I just before the first update, which makes it blind to the scale of f. */
public final class ScaledBfgs extends BroydenClass {
    private boolean updated;

    /** Creates the rule. */
    public ScaledBfgs() {
        super(1);
    }

    @Override
    public void begin(Point point, double[] direction) {
        updated = false;
        super.begin(point, direction);
    }

    @Override
    protected boolean update(InverseHessian h, Step step, double[] u) {
        if (!updated) {
            double[] y = step.gradientChange();
            double gamma = dot(step.displacement(), y) / dot(y, y);
            if (!(gamma > 0 && Double.isFinite(gamma))) {
                return false;
            }
            h.reset(gamma);
            updated = true;
        }
        return super.update(h, step, u);
    }
}
