package org.talweg.solvers.quasinewton;

import org.talweg.core.descent.DirectionRule;
import org.talweg.core.descent.Step;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Point;
import org.talweg.core.run.Run;

/** d = −Hg with a dense H from H₀ = I by default. An uphill direction is replaced by −g, and H is kept. */
public abstract class DenseQuasiNewton implements DirectionRule {
    private InverseHessian inverse = new InverseHessian(0);
    private double[] work = {};

    /**
     * Updates H from the step.
     *
     * @param scratch n numbers for the update's own use
     * @return false if the update was skipped
     */
    protected abstract boolean update(InverseHessian h, Step step, double[] scratch);

    /** The current H, to be read only. */
    public final InverseHessian inverseHessian() {
        return inverse;
    }

    /** Sets H₀, at the start and whenever the rule begins afresh. */
    protected void initialise(InverseHessian h) {
        h.reset(1);
    }

    @Override
    public double storage(int n, int m) {
        return (double) n * n;
    }

    @Override
    public void prepare(Run run) {
        inverse = new InverseHessian(run.dimension());
        work = new double[run.dimension()];
    }

    @Override
    public void begin(Point point, double[] direction) {
        initialise(inverse);
        inverse.multiply(point.gradient(), direction);
        Vectors.scale(-1, direction, direction);
    }

    @Override
    public void next(Step step, double[] direction) {
        if (!update(inverse, step, work)) {
            step.countSkippedUpdate();
        }
        inverse.multiply(step.gradient(), direction);
        Vectors.scale(-1, direction, direction);
        step.restartIfUphill(direction);
    }
}
