package org.talweg.solvers.leastsquares;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.talweg.core.descent.DirectionRule;
import org.talweg.core.descent.Step;
import org.talweg.core.run.Point;
import org.talweg.core.run.Run;

/** {@code gauss-newton}: d is the shortest minimiser of ‖r + Jd‖, in the norm that makes J's columns unit vectors. */
public final class GaussNewton implements DirectionRule {
    private @Nullable LinearModel model;
    private boolean begun;

    @Override
    public double storage(int n, int m) {
        return m == 0 ? 0 : LinearModel.storage(n, m);
    }

    @Override
    public void prepare(Run run) {
        model = new LinearModel(run);
    }

    @Override
    public void begin(Point point, double[] direction) {
        // A restart means that the Gauss–Newton direction has just failed at this point, so −g is used.
        if (begun || !solve(point, direction)) {
            DirectionRule.super.begin(point, direction);
        }
        begun = true;
    }

    @Override
    public void next(Step step, double[] direction) {
        if (solve(step.point(), direction)) {
            step.restartIfUphill(direction);
        } else {
            step.restart(direction);
        }
    }

    private boolean solve(Point point, double[] direction) {
        LinearModel linear = Objects.requireNonNull(model);
        linear.forgetScales();
        linear.evaluate(point);
        if (!linear.decompose(point)) {
            return false;
        }
        linear.step(0, direction);
        return true;
    }
}
