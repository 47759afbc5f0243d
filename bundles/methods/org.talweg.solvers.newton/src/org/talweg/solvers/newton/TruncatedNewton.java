package org.talweg.solvers.newton;

import org.talweg.core.descent.DirectionRule;
import org.talweg.core.descent.Step;
import org.talweg.core.run.Run;

/**
 * {@code newton-cg}: ∇²f d = −g, solved by conjugate gradients only as far as the forcing term asks. Nocedal and
 * Wright, algorithm 7.1.
 */
public final class TruncatedNewton implements DirectionRule {
    private TruncatedCg inner = new TruncatedCg(0);

    @Override
    public double storage(int n, int m) {
        return 5.0 * n;
    }

    @Override
    public void prepare(Run run) {
        inner = new TruncatedCg(run.dimension());
    }

    @Override
    public void next(Step step, double[] direction) {
        double[] g = step.gradient();
        inner.solve(step.point()::hessianTimes, g, TruncatedCg.forcing(g), Double.POSITIVE_INFINITY, direction);
        step.restartIfUphill(direction);
    }
}
