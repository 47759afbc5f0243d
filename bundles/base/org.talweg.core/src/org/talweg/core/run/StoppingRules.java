package org.talweg.core.run;

import java.util.function.Consumer;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;

/**
 * When the referee ends a run: at the first rule that is met. Immutable; start from {@link #DEFAULT}. Each
 * {@code with} method throws an {@link InputException} for a value that makes no sense.
 */
public final class StoppingRules {
    /** The value of a budget that has no limit. */
    public static final long UNLIMITED = Long.MAX_VALUE;
    /** max|g_i| ≤ 1e-6, or a search region of 1e-8, within 100,000 iterations. */
    public static final StoppingRules DEFAULT = new StoppingRules();

    private double gradientTolerance = 1e-6;
    private Norm norm = Norm.MAX;
    private boolean relative;
    private double targetValue = Double.NEGATIVE_INFINITY;
    private double targetGap = Double.NEGATIVE_INFINITY;
    private double stepTolerance;
    private double regionTolerance = 1e-8;
    private long maxIterations = 100_000;
    private long maxEvaluations = UNLIMITED;
    private double timeLimit = Double.POSITIVE_INFINITY;

    private StoppingRules() {}

    /** Converged when the gradient's norm is at most this. */
    public StoppingRules withGradientTolerance(double tolerance) {
        return changed(rules -> rules.gradientTolerance = notNegative(tolerance, "gradient tolerance"));
    }

    /** The norm of the gradient test. */
    public StoppingRules withNorm(Norm gradientNorm) {
        return changed(rules -> rules.norm = gradientNorm);
    }

    /** Whether the gradient tolerance is multiplied by the gradient's norm at the start. */
    public StoppingRules withRelativeGradient(boolean isRelative) {
        return changed(rules -> rules.relative = isRelative);
    }

    /** Converged when f is at most this. */
    public StoppingRules withTargetValue(double value) {
        if (!Double.isFinite(value)) {
            throw new InputException("the target value must be finite, not " + value);
        }
        return changed(rules -> rules.targetValue = value);
    }

    /** Converged when f − f* is at most this, on a problem whose minimum f* is known. */
    public StoppingRules withTargetGap(double gap) {
        return changed(rules -> rules.targetGap = notNegative(gap, "target gap"));
    }

    /** Stopped, but not converged, when a step moves no variable by more than this; 0 switches the test off. */
    public StoppingRules withStepTolerance(double tolerance) {
        return changed(rules -> rules.stepTolerance = notNegative(tolerance, "step tolerance"));
    }

    /** A derivative-free method has converged when its search region is this small, relative to max(1, |x_i|). */
    public StoppingRules withRegionTolerance(double tolerance) {
        return changed(rules -> rules.regionTolerance = notNegative(tolerance, "region tolerance"));
    }

    /** The budget of iterations. */
    public StoppingRules withMaxIterations(long iterations) {
        notNegative(iterations, "iteration limit");
        return changed(rules -> rules.maxIterations = iterations);
    }

    /** The budget of points evaluated. */
    public StoppingRules withMaxEvaluations(long evaluations) {
        notNegative(evaluations, "evaluation limit");
        return changed(rules -> rules.maxEvaluations = evaluations);
    }

    /** The budget of wall time, checked before every evaluation. */
    public StoppingRules withTimeLimit(double seconds) {
        return changed(rules -> rules.timeLimit = notNegative(seconds, "time limit"));
    }

    /** See {@link #withGradientTolerance}. */
    public double gradientTolerance() {
        return gradientTolerance;
    }

    /** See {@link #withNorm}. */
    public Norm norm() {
        return norm;
    }

    /** See {@link #withRelativeGradient}. */
    public boolean relativeGradient() {
        return relative;
    }

    /** See {@link #withTargetValue}; −∞ if there is none. */
    public double targetValue() {
        return targetValue;
    }

    /** See {@link #withTargetGap}; −∞ if there is none. */
    public double targetGap() {
        return targetGap;
    }

    /** See {@link #withStepTolerance}. */
    public double stepTolerance() {
        return stepTolerance;
    }

    /** See {@link #withRegionTolerance}. */
    public double regionTolerance() {
        return regionTolerance;
    }

    /** See {@link #withMaxIterations}. */
    public long maxIterations() {
        return maxIterations;
    }

    /** See {@link #withMaxEvaluations}. */
    public long maxEvaluations() {
        return maxEvaluations;
    }

    /** See {@link #withTimeLimit}; +∞ if there is none. */
    public double timeLimit() {
        return timeLimit;
    }

    private StoppingRules changed(Consumer<StoppingRules> change) {
        StoppingRules copy = new StoppingRules();
        copy.gradientTolerance = gradientTolerance;
        copy.norm = norm;
        copy.relative = relative;
        copy.targetValue = targetValue;
        copy.targetGap = targetGap;
        copy.stepTolerance = stepTolerance;
        copy.regionTolerance = regionTolerance;
        copy.maxIterations = maxIterations;
        copy.maxEvaluations = maxEvaluations;
        copy.timeLimit = timeLimit;
        change.accept(copy);
        return copy;
    }

    private static double notNegative(double value, String name) {
        if (!(value >= 0) || Double.isInfinite(value)) {
            throw new InputException("the " + name + " must be finite and at least 0, not " + Numbers.exact(value));
        }
        return value;
    }
}
