package org.talweg.solvers.cg.preconditioned;

import org.talweg.core.Parameters;
import org.talweg.core.descent.DirectionRule;
import org.talweg.core.descent.Step;
import org.talweg.core.internal.Directions;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Point;
import org.talweg.core.run.Run;
import org.talweg.solvers.quasinewton.InverseHessian;

/** Conjugate gradients whose preconditioner H is updated at every step. A restart is along −Hg, and keeps H. */
public abstract class PreconditionedCg implements DirectionRule {
    private final int period;
    private InverseHessian inverse = new InverseHessian(0);
    private double[] hy = {};

    /** Restarts once a cycle has taken {@code period} steps. */
    protected PreconditionedCg(Parameters parameters) {
        period = parameters.integer("period");
    }

    /**
     * Updates H and writes the new direction.
     *
     * @param u Hy, before the update
     * @return false if the update was skipped
     */
    protected abstract boolean advance(InverseHessian h, Step step, double[] u, double[] direction);

    @Override
    public double storage(int n, int m) {
        return (double) n * n;
    }

    @Override
    public void prepare(Run run) {
        hy = new double[run.dimension()];
        inverse = new InverseHessian(hy.length);
    }

    @Override
    public void begin(Point point, double[] direction) {
        inverse.reset(1);
        DirectionRule.super.begin(point, direction);
    }

    @Override
    public final void next(Step step, double[] direction) {
        inverse.multiply(step.gradientChange(), hy);
        if (!advance(inverse, step, hy, direction)) {
            step.countSkippedUpdate();
        } else if (step.stepsSinceRestart() < period && Directions.isDownhill(step.gradient(), direction)) {
            return;
        }
        inverse.multiply(step.gradient(), direction);
        Vectors.scale(-1, direction, direction);
        step.countRestart();
        step.restartIfUphill(direction);
    }
}
