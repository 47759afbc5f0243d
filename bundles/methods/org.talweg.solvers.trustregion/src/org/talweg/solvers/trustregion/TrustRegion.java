package org.talweg.solvers.trustregion;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.Parameters;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Point;
import org.talweg.core.run.Reason;
import org.talweg.core.run.Run;
import org.talweg.core.run.Solver;

/**
 * The trust-region loop: a step is judged by ρ, the fall of f over the fall that the model predicted. Subclasses give
 * the model and the rule for the radius.
 */
public abstract class TrustRegion implements Solver {
    /** A change in f below this share of it may be rounding, and is taken from the slopes instead. */
    private static final double NOISE = 1e-10;

    private final double firstRadius;
    private final double eta;

    /** Reads {@code radius} and {@code eta}. */
    protected TrustRegion(Parameters parameters) {
        firstRadius = parameters.real("radius");
        eta = parameters.real("eta");
    }

    /** Allocates the model. */
    protected abstract void prepare(Run run);

    /** Writes a step from the point of at most this length, and returns the change in f that the model predicts. */
    protected abstract double propose(Point point, double radius, double[] step);

    /** Learns from a trial, whether or not it is accepted. */
    protected abstract void learn(Run run, Point from, Point trial, double[] step);

    /** The next radius after a step of this length; ρ is −∞ if the trial was not finite. */
    protected abstract double resize(double radius, double length, double rho);

    @Override
    public final void minimise(Run run) {
        Point current = run.newPoint();
        run.accept(current);
        prepare(run);
        Point trial = run.newPoint();
        double[] step = new double[run.dimension()];
        double radius = firstRadius;
        while (true) {
            double predicted = propose(current, radius, step);
            trial.moveTo(current, 1, step);
            if (!(predicted < 0) || Vectors.maxDistance(trial.x(), current.x()) == 0) {
                throw run.giveUp(Reason.STALLED, "the run has stalled: no step within the trust region lowers f");
            }
            double rho = change(current, trial, step) / predicted;
            if (!Double.isFinite(rho) || rho > eta && !Double.isFinite(trial.gradientNorm())) {
                rho = Double.NEGATIVE_INFINITY;
            } else {
                learn(run, current, trial, step);
            }
            radius = Math.min(resize(radius, Vectors.norm(step), rho), Double.MAX_VALUE);
            if (rho > eta) {
                run.accept(trial);
                Point left = current;
                current = trial;
                trial = left;
            } else {
                run.tally("rejected steps");
            }
        }
    }

    private static double change(Point from, Point to, double[] step) {
        double change = to.value() - from.value();
        double noise = NOISE * Math.abs(from.value());
        if (!(Math.abs(change) < noise)) {
            return change;
        }
        double trapezoid = (dot(from.gradient(), step) + dot(to.gradient(), step)) / 2;
        return Math.abs(trapezoid) < noise ? trapezoid : change;
    }
}
