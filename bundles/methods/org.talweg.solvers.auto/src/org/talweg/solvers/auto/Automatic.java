package org.talweg.solvers.auto;

import static org.talweg.core.math.Vectors.dot;

import java.util.Optional;
import org.talweg.core.descent.DirectionRule;
import org.talweg.core.descent.Step;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Point;
import org.talweg.core.run.Run;
import org.talweg.core.run.Solver;
import org.talweg.solvers.quasinewton.BfgsPairs;
import org.talweg.solvers.quasinewton.Opening;

/**
 * {@code auto}: a quasi-Newton method, dense while its n² work per iteration is cheap and of limited memory beyond. A
 * problem without a gradient goes to {@link ValueDescent}.
 */
public final class Automatic implements DirectionRule {
    private static final int LARGEST_DENSE = 200;
    /** Up to here a long memory is cheap, and saves a tenth of the evaluations on Andrei's problems. */
    private static final int LARGEST_WITH_LONG_MEMORY = 10_000;

    private static final int LONG_MEMORY = 30;
    private static final int SHORT_MEMORY = 10;
    /**
     * The method restarts after 100 + 20n steps. By then it is usually in a curved valley, with an H that describes
     * points far behind it. Each cycle is longer than the last, so that a slow problem can still finish.
     */
    private static final double LEAST_CYCLE = 100;

    private static final double CYCLE_PER_VARIABLE = 20;
    private static final double CYCLE_GROWTH = 1.2;
    /** A smaller relative fall of f has too few digits to tell a curvature. */
    private static final double TELLING_FALL = 1e-8;
    /** The most by which values may change the curvature that the gradients show. */
    private static final double LARGEST_CORRECTION = 5;

    private Metric metric = new PairMetric(SHORT_MEMORY);
    private double[] corrected = {};
    private double cycle;

    static Metric metricFor(int n) {
        return n <= LARGEST_DENSE ? new DenseMetric(n) : new PairMetric(memory(n));
    }

    private static int memory(int n) {
        return n <= LARGEST_WITH_LONG_MEMORY ? LONG_MEMORY : SHORT_MEMORY;
    }

    @Override
    public double storage(int n, int m) {
        return n <= LARGEST_DENSE ? 2.0 * n * n : BfgsPairs.storage(memory(n), n) + n;
    }

    @Override
    public Optional<Solver> withoutGradient() {
        return Optional.of(new ValueDescent());
    }

    @Override
    public void prepare(Run run) {
        metric = metricFor(run.dimension());
        corrected = new double[run.dimension()];
        cycle = LEAST_CYCLE + CYCLE_PER_VARIABLE * run.dimension();
    }

    @Override
    public void begin(Point point, double[] direction) {
        metric.reset();
        DirectionRule.super.begin(point, direction);
    }

    @Override
    public double openingStep(Point start, double[] direction) {
        return Opening.step(start, start.gradient(), direction);
    }

    @Override
    public void next(Step step, double[] direction) {
        if (step.stepsSinceRestart() > cycle) {
            cycle *= CYCLE_GROWTH;
            metric.reset();
            step.restart(direction);
            return;
        }
        if (!update(step)) {
            step.countSkippedUpdate();
        }
        metric.descend(step.gradient(), direction);
        if (step.restartIfUphill(direction)) {
            metric.reset();
        }
    }

    private boolean update(Step step) {
        double[] s = step.displacement();
        double sy = dot(s, step.gradientChange());
        if (!BfgsPairs.isUsable(sy)) {
            return false;
        }
        double factor = correction(step, sy);
        Vectors.scale(factor, step.gradientChange(), corrected);
        return metric.update(s, corrected, factor * sy);
    }

    /**
     * s·y is the mean curvature over the step. The cubic through both values and slopes gives the curvature at its
     * end, which is where the next step starts (Biggs, 1971). This is their ratio: 1 on a quadratic.
     */
    private static double correction(Step step, double sy) {
        double fall = step.previousValue() - step.value();
        double ratio = 6 * (fall + dot(step.displacement(), step.gradient())) / sy - 2;
        return fall > TELLING_FALL * Math.abs(step.value()) && Double.isFinite(ratio)
                ? Math.clamp(ratio, 1 / LARGEST_CORRECTION, LARGEST_CORRECTION)
                : 1;
    }
}
