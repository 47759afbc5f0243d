package org.talweg.solvers.leastsquares;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.Parameters;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Point;
import org.talweg.core.run.Reason;
import org.talweg.core.run.Run;
import org.talweg.core.run.Solver;

/**
 * {@code levenberg-marquardt}: d minimises ‖r + Jd‖² + λ‖Dd‖², with Moré's scaling D and Nielsen's rule for λ. An
 * iteration is an accepted step.
 */
public final class LevenbergMarquardt implements Solver {
    private static final double SMALLEST_DAMPING = 1e-32;
    private static final double LARGEST_DAMPING = 1e32;
    /** A relative change in f below this is rounding, and is taken from the slopes by the trapezoid rule instead. */
    private static final double VALUE_NOISE = 1e-12;

    private double lambda;

    /** Creates the solver from its declared parameters. */
    public LevenbergMarquardt(Parameters parameters) {
        lambda = parameters.real("damping");
    }

    @Override
    public double storage(int n, int m) {
        return m == 0 ? 0 : LinearModel.storage(n, m);
    }

    @Override
    public void minimise(Run run) {
        LinearModel model = new LinearModel(run);
        double[] step = new double[run.dimension()];
        Point current = run.newPoint();
        Point trial = run.newPoint();
        while (true) {
            model.evaluate(current);
            run.accept(current);
            if (!model.decompose(current)) {
                throw run.giveUp(Reason.NOT_FINITE, "the Jacobian is not finite");
            }
            findLowerPoint(run, model, current, step, trial);
            Point previous = current;
            current = trial;
            trial = previous;
        }
    }

    private void findLowerPoint(Run run, LinearModel model, Point current, double[] step, Point trial) {
        for (double growth = 2; lambda < LARGEST_DAMPING; growth *= 2) {
            double predicted = model.step(lambda, step);
            trial.moveTo(current, 1, step);
            if (Vectors.maxDistance(trial.x(), current.x()) == 0) {
                break;
            }
            trial.residuals();
            double gain = gain(current, trial, step, predicted);
            if (gain > 0) {
                double excess = 2 * gain - 1;
                lambda = Math.max(SMALLEST_DAMPING, lambda * Math.max(1.0 / 3, 1 - excess * excess * excess));
                return;
            }
            lambda *= growth;
        }
        throw run.giveUp(Reason.STALLED, "the run has stalled: no damped step lowers f any further");
    }

    /** The actual fall in f over the predicted one; NaN for a trial that is not finite. */
    private static double gain(Point current, Point trial, double[] step, double predicted) {
        double actual = current.value() - trial.value();
        double noise = VALUE_NOISE * current.value();
        if (Math.abs(actual) < noise && predicted < noise) {
            actual = -(dot(current.gradient(), step) + dot(trial.gradient(), step)) / 2;
        }
        return actual / predicted;
    }
}
