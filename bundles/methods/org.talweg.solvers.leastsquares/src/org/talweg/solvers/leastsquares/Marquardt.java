package org.talweg.solvers.leastsquares;

import org.talweg.core.Parameters;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Point;
import org.talweg.core.run.Reason;
import org.talweg.core.run.Run;
import org.talweg.core.run.Solver;
import org.talweg.solvers.newton.OwnStop;

/** {@code marquardt}: (JᵀJ + λ diag JᵀJ) d = −Jᵀr, with λ moved by factors of 10. */
public final class Marquardt implements Solver {
    private static final double FIRST_DAMPING = 0.01;
    private static final double FACTOR = 10;
    /** Keeps λ from underflowing to 0, from where it could not grow again. */
    private static final double SMALLEST_DAMPING = 1e-32;
    /** Added to |x_j| in the stopping test. */
    private static final double SMALL_VARIABLE = 1e-3;

    private final OwnStop stop;
    private double lambda = FIRST_DAMPING;

    /** Creates the solver from its declared parameters. */
    public Marquardt(Parameters parameters) {
        stop = new OwnStop(parameters);
    }

    @Override
    public double storage(int n, int m) {
        return m == 0 ? 0 : LinearModel.storage(n, m);
    }

    @Override
    public void minimise(Run run) {
        LinearModel model = new LinearModel(run);
        double[] d = new double[run.dimension()];
        Point[] points = {run.newPoint(), run.newPoint()};
        model.evaluate(points[0]);
        run.accept(points[0]);
        for (int turn = 0; ; turn = 1 - turn) {
            Point current = points[turn];
            Point next = points[1 - turn];
            model.forgetScales();
            if (!model.decompose(current)) {
                throw run.giveUp(Reason.NOT_FINITE, "the Jacobian is not finite");
            }
            damp(model, current, d, next);
            model.evaluate(next);
            run.accept(next);
            stop.test(run, "the relative step", relativeStep(d, next.x()));
            if (Vectors.maxDistance(next.x(), current.x()) == 0) {
                throw run.giveUp(Reason.STALLED, "the run has stalled: no damped step lowers f any further");
            }
        }
    }

    /** Finds a point that is no higher. At the latest λ = ∞ gives d = 0, and so the point itself. */
    private void damp(LinearModel model, Point current, double[] d, Point next) {
        lambda = Math.max(SMALLEST_DAMPING, lambda / FACTOR);
        while (true) {
            model.step(lambda, d);
            next.moveTo(current, 1, d);
            next.residuals();
            if (next.value() <= current.value() || Double.isInfinite(lambda)) {
                return;
            }
            lambda *= FACTOR;
        }
    }

    private static double relativeStep(double[] d, double[] x) {
        double largest = 0;
        for (int j = 0; j < d.length; j++) {
            largest = Math.max(largest, Math.abs(d[j]) / (SMALL_VARIABLE + Math.abs(x[j])));
        }
        return largest;
    }
}
