package org.talweg.solvers.cg.multistep;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.descent.DirectionRule;
import org.talweg.core.descent.Step;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Point;
import org.talweg.core.run.Run;

/**
 * Hestenes–Stiefel on {@link OrthogonalGradients}: d = −Hu + (z·Hu / d_k·z) d_k with z = u − u_k, in cycles of at most
 * n steps that begin along −Hg. A. Y. Al-Bayati and M. M. M. Ali.
 */
public abstract class OrthogonalisedCg implements DirectionRule {
    /** A u shorter than this share of g is rounding error. */
    private static final double SHORTEST = 1e-8;

    private OrthogonalGradients gradients = new OrthogonalGradients(0);
    private double[] z = {};

    /** out = Hv. */
    protected abstract void precondition(double[] v, double[] out);

    /** Whether the cycle may go on along the new direction d. */
    protected abstract boolean keeps(double[] d, Step step, OrthogonalGradients u);

    /** Learns from the last step of a cycle. */
    protected void endCycle(Step step) {
        // A fixed H learns nothing.
    }

    @Override
    public void prepare(Run run) {
        gradients = new OrthogonalGradients(run.dimension());
        z = new double[run.dimension()];
    }

    @Override
    public void begin(Point point, double[] direction) {
        gradients.begin(point.gradient());
        DirectionRule.super.begin(point, direction);
    }

    @Override
    public final void next(Step step, double[] direction) {
        if (step.stepsSinceRestart() < direction.length && continueCycle(step, direction)) {
            return;
        }
        endCycle(step);
        gradients.begin(step.gradient());
        precondition(step.gradient(), direction);
        Vectors.scale(-1, direction, direction);
        step.countRestart();
        step.restartIfUphill(direction);
    }

    private boolean continueCycle(Step step, double[] d) {
        gradients.add(step.gradient());
        double[] u = gradients.latest();
        Vectors.subtract(u, gradients.previous(), z);
        precondition(u, d);
        Vectors.combine(-1, d, dot(z, d) / dot(step.direction(), z), step.direction(), d);
        return Vectors.norm(u) > SHORTEST * Vectors.norm(step.gradient())
                && Vectors.isFinite(d)
                && keeps(d, step, gradients);
    }
}
