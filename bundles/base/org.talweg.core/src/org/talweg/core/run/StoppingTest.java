package org.talweg.core.run;

import java.util.Optional;
import java.util.function.Consumer;
import org.talweg.core.Numbers;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Noisy;
import org.talweg.core.problem.Problem;

/** Applies the stopping rules to each accepted iterate, and words the outcome. */
final class StoppingTest implements Iterate {
    /**
     * Iterations without a new low after which a run has stalled: 2n within these bounds. Once f is flat to rounding,
     * conjugate gradients can take some n steps between new lows of the gradient.
     */
    private static final int LEAST_STALL_LIMIT = 200;

    private static final int MOST_STALL_LIMIT = 2000;

    private static final double[] NO_GRADIENT = {};

    private final StoppingRules rules;
    private final RunState state;
    private final Consumer<Iterate> observer;
    private final SavedPoint last;
    private final Optional<NoiseFreeEvaluator> noiseFree;
    private final double target;
    private final long stallLimit;
    private double[] gradient = NO_GRADIENT;
    private boolean begun;
    private double gradientBound = Double.NaN;
    private double testedNorm = Double.NaN;
    private double lowestValue = Double.POSITIVE_INFINITY;
    private double lowestNorm = Double.POSITIVE_INFINITY;
    private double smallestRegion = Double.POSITIVE_INFINITY;
    private long idleIterations;

    StoppingTest(StoppingRules rules, Problem problem, RunState state, Consumer<Iterate> observer, double[] start) {
        this.rules = rules;
        this.state = state;
        this.observer = observer;
        this.last = new SavedPoint(start);
        this.noiseFree = problem.ability(Noisy.class).map(noisy -> new NoiseFreeEvaluator(noisy.truth(), state, start));
        double minimum = problem.knownMinimum().orElse(Double.NEGATIVE_INFINITY);
        this.target = Math.max(rules.targetValue(), minimum + rules.targetGap());
        this.stallLimit = Math.clamp(2L * start.length, LEAST_STALL_LIMIT, MOST_STALL_LIMIT);
    }

    StoppingRules rules() {
        return rules;
    }

    /** Takes an evaluated point as the next iterate; {@code region} is +∞ for a method that has none. */
    void accept(Point offered, double region) {
        state.requireRunning();
        boolean isStart = !begun && offered.isStart();
        begun = true;
        requireFinite(offered, isStart ? "the start" : "the new iterate");
        double step = rules.stepTolerance() > 0 ? Vectors.maxDistance(offered.x(), last.x()) : 0;
        if (!isStart) {
            if (rules.maxIterations() == 0) {
                throw iterationLimit();
            }
            state.add(Count.ITERATIONS);
        }
        Point point = noiseFree.isPresent() ? noiseFree.get().at(offered.x(), offered.hasGradient()) : offered;
        last.mark(point);
        gradient = point.hasGradient() ? point.gradient() : NO_GRADIENT;
        observer.accept(this);

        testGradient(point);
        if (value() <= target) {
            throw state.end(Reason.TARGET_REACHED, "f is at or below the target " + Numbers.rounded(target, 10));
        }
        testRegion(offered, region);
        // Staying put is not a step: a direct search does so whenever it finds nothing lower.
        if (step > 0 && step <= rules.stepTolerance()) {
            throw state.end(
                    Reason.SMALL_STEP,
                    "the last step was " + Numbers.brief(step) + " ≤ " + Numbers.brief(rules.stepTolerance()));
        }
        testProgress(region);
        if (count(Count.ITERATIONS) >= rules.maxIterations()) {
            throw iterationLimit();
        }
        state.checkpoint();
    }

    Outcome outcome(Sample lowest) {
        Ending ending = state.ending();
        Reason reason = ending.reason();
        Sample best = reason.converged() ? last.sample() : lowest;
        StringBuilder message = new StringBuilder(String.valueOf(ending.getMessage()));
        if (count(Count.EVALUATIONS) > 0) {
            message.append("; f = ").append(Numbers.rounded(best.value(), 6));
            if (reason != Reason.SMALL_GRADIENT && !Double.isNaN(testedNorm)) {
                double norm = rules.norm() == Norm.MAX && !Double.isNaN(best.gradientNorm())
                        ? best.gradientNorm()
                        : testedNorm;
                message.append(", gradient norm ")
                        .append(rules.norm().symbol())
                        .append(" = ")
                        .append(Numbers.brief(norm));
            }
            message.append(" after ").append(Numbers.count(count(Count.ITERATIONS), "iteration"));
            message.append(" and ").append(Numbers.count(count(Count.EVALUATIONS), "evaluation"));
        }
        return new Outcome(
                reason,
                message.toString(),
                best,
                last.sample(),
                state.counts(),
                state.seconds(),
                state.objectiveSeconds());
    }

    private Ending iterationLimit() {
        return state.end(
                Reason.ITERATION_LIMIT,
                "the budget of " + Numbers.count(rules.maxIterations(), "iteration") + " is spent");
    }

    private void requireFinite(Point point, String place) {
        if (!Double.isFinite(point.knownValue())) {
            throw state.end(Reason.NOT_FINITE, "f is not finite (" + point.knownValue() + ") at " + place);
        }
        if (point.hasGradient() && !Double.isFinite(point.knownGradientNorm())) {
            double[] faulty = point.gradient();
            int index = 0;
            while (index < faulty.length - 1 && Double.isFinite(faulty[index])) {
                index++;
            }
            throw state.end(
                    Reason.NOT_FINITE,
                    "component " + (index + 1) + " of the gradient is not finite (" + faulty[index] + ") at " + place);
        }
    }

    private void testGradient(Point point) {
        if (!point.hasGradient()) {
            return;
        }
        testedNorm = rules.norm() == Norm.MAX ? gradientNorm() : Vectors.norm(point.gradient());
        if (Double.isNaN(gradientBound)) {
            gradientBound = rules.gradientTolerance() * (rules.relativeGradient() ? testedNorm : 1);
        }
        String measured = rules.norm().symbol() + " = ";
        // The test must hold for the true gradient too: differences of a large f can round to zero.
        if (testedNorm + point.gradientError() <= gradientBound) {
            throw state.end(
                    Reason.SMALL_GRADIENT, measured + Numbers.brief(testedNorm) + " ≤ " + Numbers.brief(gradientBound));
        }
        if (point.tolerance() == 0 && point.gradientError() > gradientBound && testedNorm <= point.gradientError()) {
            throw state.end(
                    Reason.STALLED,
                    "finite differences cannot resolve a gradient below "
                            + Numbers.brief(point.gradientError()) + " here, and the tolerance is "
                            + Numbers.brief(gradientBound));
        }
    }

    private void testRegion(Point offered, double region) {
        if (!(region <= rules.regionTolerance())) {
            return;
        }
        String shrunk = "the search region has shrunk to " + Numbers.brief(region) + " ≤ "
                + Numbers.brief(rules.regionTolerance());
        if (noiseFree.isEmpty()) {
            throw state.end(Reason.SMALL_REGION, shrunk);
        }
        // Noise creates false minima everywhere, so only the noise-free gradient can confirm one.
        Point point = noiseFree.get().at(offered.x(), true);
        last.mark(point);
        testGradient(point);
        throw state.end(Reason.STALLED, shrunk + ", which under noise shows no minimum");
    }

    private void testProgress(double region) {
        boolean improved = value() < lowestValue || testedNorm < lowestNorm || region < smallestRegion;
        smallestRegion = value() < lowestValue || Double.isInfinite(region) ? region : Math.min(smallestRegion, region);
        lowestValue = Math.min(lowestValue, value());
        if (testedNorm < lowestNorm) {
            lowestNorm = testedNorm;
        }
        idleIterations = improved ? 0 : idleIterations + 1;
        if (idleIterations >= stallLimit) {
            throw state.end(
                    Reason.STALLED, "the run has stalled: nothing has improved for " + stallLimit + " iterations");
        }
    }

    @Override
    public double[] x() {
        return last.x();
    }

    @Override
    public double value() {
        return last.value();
    }

    @Override
    public double[] gradient() {
        return gradient;
    }

    @Override
    public double gradientNorm() {
        return last.gradientNorm();
    }

    @Override
    public long count(Count count) {
        return state.get(count);
    }

    @Override
    public double seconds() {
        return state.seconds();
    }
}
