package org.talweg.solvers.trustregion;

import org.talweg.core.Parameters;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Point;
import org.talweg.core.run.Reason;
import org.talweg.core.run.Run;
import org.talweg.core.run.Solver;
import org.talweg.solvers.newton.OwnStop;

/** {@code powell-dogleg}: a trust-region method on values and gradients. Every step tried is an iteration. */
public final class PowellDogleg implements Solver {
    private static final int SPECIAL_PERIOD = 3;
    private static final double RETREAT = 1e-3;
    /** A step that changes no variable by more than this share leads nowhere. */
    private static final double ROUNDING = 1e-14;

    private final boolean special;
    private final OwnStop stop;
    private double startRadius;
    private double valueAtStart;

    /** Creates the solver from its declared parameters. */
    public PowellDogleg(Parameters parameters) {
        startRadius = parameters.real("radius");
        special = parameters.flag("special");
        stop = new OwnStop(parameters);
    }

    @Override
    public double storage(int n, int m) {
        return 2.0 * n * n;
    }

    @Override
    public void minimise(Run run) {
        int n = run.dimension();
        DoglegRegion region = new DoglegRegion(n);
        double[] s = new double[n];
        double[] y = new double[n];
        Point current = run.newPoint();
        Point trial = run.newPoint();
        run.accept(current);
        begin(region, current);
        for (long j = 1; ; j++) {
            double[] g = current.gradient();
            stop.test(run, "‖g‖", Vectors.norm(g));
            boolean ordinary = !special || j % SPECIAL_PERIOD != 0;
            if (ordinary) {
                aim(run, region, current, s, trial);
            } else {
                region.specialStep((int) ((j / SPECIAL_PERIOD - 1) % n), g, s);
                trial.moveTo(current, 1, s);
            }
            Vectors.subtract(trial.gradient(), g, y);
            double rise = Vectors.isFinite(y) ? trial.value() - current.value() : Double.NaN;
            if (ordinary) {
                region.resize(g, s, y, rise);
            }
            if (!Double.isFinite(rise) || Vectors.maxDistance(trial.x(), current.x()) == 0) {
                run.countSkippedUpdate();
            } else if (region.model().update(s, y)) {
                run.tally("damped updates");
            }
            if (rise < 0) {
                Point previous = current;
                current = trial;
                trial = previous;
            }
            run.accept(current);
        }
    }

    /** Moves the trial by an ordinary step; from a fresh model if the old one has overflowed or leads nowhere. */
    private void aim(Run run, DoglegRegion region, Point current, double[] s, Point trial) {
        if (moves(region, current, s, trial)) {
            return;
        }
        // One trial with a huge f can spoil the model, so after a failure the model is reset with another radius.
        if (current.value() >= valueAtStart) {
            startRadius *= RETREAT;
        }
        begin(region, current);
        run.countRestart();
        if (!moves(region, current, s, trial)) {
            throw run.giveUp(Reason.STALLED, "the run has stalled: no step in the trust region lowers f any further");
        }
    }

    private void begin(DoglegRegion region, Point current) {
        valueAtStart = current.value();
        region.reset(startRadius, current.gradient());
    }

    private static boolean moves(DoglegRegion region, Point current, double[] s, Point trial) {
        region.ordinaryStep(current.gradient(), s);
        trial.moveTo(current, 1, s);
        for (int i = 0; i < s.length; i++) {
            if (Math.abs(s[i]) > ROUNDING * Math.abs(current.x()[i])) {
                return Vectors.isFinite(s);
            }
        }
        return false;
    }
}
