package org.talweg.solvers.auto;

import static org.talweg.core.math.Vectors.dot;

import java.util.Optional;
import org.talweg.core.Parameters;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Point;
import org.talweg.core.run.Reason;
import org.talweg.core.run.Run;
import org.talweg.core.run.Solver;
import org.talweg.core.run.StoppingRules;
import org.talweg.solvers.direct.NelderMead;
import org.talweg.solvers.quasinewton.BfgsPairs;
import org.talweg.solvers.quasinewton.Opening;

/**
 * What {@code auto} does without a gradient. Its quasi-Newton method runs on forward differences, at n values a step,
 * and searches on values alone. Near the end it turns to the referee's central differences, on which convergence is
 * judged. Where differences mislead, as under noise or at a kink, Nelder–Mead goes on from the point reached.
 */
final class ValueDescent implements Solver {
    private static final double FORWARD_STEP = Math.sqrt(Math.ulp(1.0));
    /** A relative step this short is near enough to the forward step for the bias of the differences to show. */
    private static final double SHORT_STEP = 100 * FORWARD_STEP;
    /** The most steps in a row that may be short without halving the gradient. */
    private static final int MOST_IDLE_STEPS = 10;
    /** Beyond this many variables a simplex is too slow to be of help. */
    private static final int LARGEST_SIMPLEX = 50;

    private static final Parameters SIMPLEX =
            Parameters.NONE.with("adaptive", true).with("size", 0.05);

    @Override
    public void minimise(Run run) {
        Point reached = new Walk(run.onValuesFrom(run.newPoint().x())).descend();
        if (run.dimension() > LARGEST_SIMPLEX) {
            throw run.giveUp(Reason.STALLED, "the run has stalled: finite differences show no way down");
        }
        run.tally("turns to Nelder–Mead");
        new NelderMead(SIMPLEX).minimise(run.onValuesFrom(reached.x()));
    }

    private static final class Walk {
        private final Run run;
        private final Metric metric;
        private final ParabolaSearch search;
        private final double[] g;
        private final double[] d;
        private final double[] s;
        private final double[] y;
        private Point current;
        private Point spare;
        private double smallGradient;
        private boolean central;
        private boolean fresh = true;
        private int idleSteps;
        private double normToHalve = Double.POSITIVE_INFINITY;

        Walk(Run run) {
            int n = run.dimension();
            this.run = run;
            metric = Automatic.metricFor(n);
            search = new ParabolaSearch(run);
            g = new double[n];
            d = new double[n];
            s = new double[n];
            y = new double[n];
            current = run.newPoint();
            spare = run.newPoint();
        }

        /** Returns only if differences lead no further, with the last iterate. */
        Point descend() {
            Vectors.copy(current.gradient(), g);
            run.accept(current);
            StoppingRules rules = run.rules();
            smallGradient = rules.gradientTolerance() * (rules.relativeGradient() ? Vectors.norm(g) : 1);
            while (idleSteps < MOST_IDLE_STEPS) {
                metric.descend(g, d);
                Optional<Point> lower =
                        search.along(current, d, dot(g, d), fresh ? Opening.step(current, g, d) : 1, spare);
                if (lower.isPresent()) {
                    moveTo(lower.get());
                } else if (!recover()) {
                    break;
                }
            }
            return current;
        }

        private void moveTo(Point next) {
            Vectors.subtract(next.x(), current.x(), s);
            Vectors.copy(g, y);
            spare = current;
            current = next;
            boolean wasCentral = central;
            boolean isShort = isShort(s);
            central = central || isShort || !forwardDifferences();
            if (central) {
                Vectors.copy(current.gradient(), g);
            }
            run.accept(current);
            Vectors.subtract(g, y, y);
            double sy = dot(s, y);
            // Forward and central differences differ by their bias, which must not enter the update as curvature.
            if (central == wasCentral && BfgsPairs.isUsable(sy) && metric.update(s, y, sy)) {
                fresh = false;
            } else {
                run.countSkippedUpdate();
            }
            double norm = Vectors.maxNorm(g);
            if (isShort && norm > normToHalve / 2) {
                idleSteps++;
            } else {
                idleSteps = 0;
                normToHalve = norm;
            }
        }

        /** After a failed search: better differences first, and then a fresh H. False if both have been tried. */
        private boolean recover() {
            if (!central) {
                central = true;
                Vectors.copy(current.gradient(), g);
                run.accept(current);
                return true;
            }
            if (fresh) {
                return false;
            }
            metric.reset();
            run.countRestart();
            fresh = true;
            return true;
        }

        /** Writes g; false if it is not finite, or so small that the referee should see central differences. */
        private boolean forwardDifferences() {
            double[] x = current.x();
            spare.moveTo(x);
            for (int i = 0; i < x.length; i++) {
                spare.setCoordinate(i, x[i] + FORWARD_STEP * Math.max(1, Math.abs(x[i])));
                g[i] = (spare.value() - current.value()) / (spare.x()[i] - x[i]);
                spare.setCoordinate(i, x[i]);
            }
            return Vectors.isFinite(g) && Vectors.maxNorm(g) > smallGradient;
        }

        private boolean isShort(double[] step) {
            for (int i = 0; i < step.length; i++) {
                if (Math.abs(step[i]) > SHORT_STEP * Math.max(1, Math.abs(current.x()[i]))) {
                    return false;
                }
            }
            return true;
        }
    }
}
