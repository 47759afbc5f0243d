package org.talweg.solvers.quasinewton.variablemetric;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.Parameters;
import org.talweg.core.descent.UnboundedProbe;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Point;
import org.talweg.core.run.Reason;
import org.talweg.core.run.Run;
import org.talweg.core.run.Solver;

/** {@code bfgs-dogleg}: a trust-region method on the scaled BFGS matrix. An iteration is an accepted step. */
public final class DoglegBfgs implements Solver {
    private static final double SUFFICIENT_DECREASE = 1e-4;
    private static final double POOR_AGREEMENT = 0.1;
    private static final double GOOD_AGREEMENT = 0.75;
    /** A relative change in f below this is rounding, and is taken from the slopes by the trapezoid rule instead. */
    private static final double VALUE_NOISE = 1e-12;

    private final double firstRadius;
    private double radius;
    private double[] s = {};
    private double[] work = {};

    /** Creates the solver from its declared parameters. */
    public DoglegBfgs(Parameters parameters) {
        firstRadius = parameters.real("radius");
    }

    @Override
    public double storage(int n, int m) {
        return (double) n * n;
    }

    @Override
    public void minimise(Run run) {
        int n = run.dimension();
        FactoredHessian b = new FactoredHessian(n, FactoredHessian.Scaling.INITIAL);
        DoubleDogleg path = new DoubleDogleg(n);
        UnboundedProbe probe = new UnboundedProbe();
        s = new double[n];
        work = new double[n];
        Point current = run.newPoint();
        Point trial = run.newPoint();
        radius = firstRadius;
        run.accept(current);
        while (true) {
            if (!findLowerPoint(b, path, current, trial)) {
                // As in the descent loop, if the model gives no step it is reset once before the run gives up.
                b.reset(1);
                radius = Math.max(firstRadius, Vectors.norm(current.x()));
                run.countRestart();
                if (!findLowerPoint(b, path, current, trial)) {
                    throw run.giveUp(Reason.STALLED, "the run has stalled: no step of any radius lowers f any further");
                }
            }
            run.accept(trial);
            Vectors.subtract(trial.gradient(), current.gradient(), work);
            if (!b.update(s, work)) {
                run.countSkippedUpdate();
            }
            probe.afterStep(dot(s, work) > 0, false, trial, 1, s, current);
            Point previous = current;
            current = trial;
            trial = previous;
        }
    }

    /** Shrinks the region until a step s to {@code trial} is accepted; false once s is too short to move x. */
    private boolean findLowerPoint(FactoredHessian b, DoubleDogleg path, Point current, Point trial) {
        path.lay(b, current.gradient());
        while (true) {
            path.step(radius, s);
            trial.moveTo(current, 1, s);
            if (!Vectors.isFinite(s) || Vectors.maxDistance(trial.x(), current.x()) == 0) {
                return false;
            }
            b.multiply(s, work);
            double slope = dot(current.gradient(), s);
            double change = change(current, trial, slope);
            boolean accepted =
                    change < 0 && change <= SUFFICIENT_DECREASE * slope && Vectors.isFinite(trial.gradient());
            double agreement = change / (slope + dot(s, work) / 2);
            if (!accepted || agreement < POOR_AGREEMENT) {
                radius = Math.min(radius, Vectors.norm(s)) / 2;
            } else if (agreement >= GOOD_AGREEMENT) {
                radius = Math.clamp(2 * Vectors.norm(s), radius, Double.MAX_VALUE);
            }
            if (accepted) {
                return true;
            }
        }
    }

    /** f(x + s) − f(x). */
    private double change(Point current, Point trial, double slope) {
        double change = trial.value() - current.value();
        double noise = VALUE_NOISE * Math.abs(current.value());
        return Math.abs(change) < noise && -slope < noise ? (slope + dot(trial.gradient(), s)) / 2 : change;
    }
}
