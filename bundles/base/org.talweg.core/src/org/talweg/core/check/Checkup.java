package org.talweg.core.check;

import java.util.EnumSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.talweg.core.Numbers;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Gradient;
import org.talweg.core.problem.Noisy;
import org.talweg.core.problem.Problem;
import org.talweg.core.run.Count;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;
import org.talweg.core.run.Sample;

/** Adds to an outcome what can be learnt after the run, without touching its counts. */
public final class Checkup {
    /** After these endings the problem is not called again: the budget is spent, or it cannot be evaluated. */
    private static final Set<Reason> UNCHECKED_ENDINGS =
            EnumSet.of(Reason.EVALUATION_LIMIT, Reason.TIME_LIMIT, Reason.CANCELLED, Reason.REFUSED, Reason.ERROR);

    private Checkup() {}

    /**
     * Fills in the gradient norm at the best point where the method did not evaluate it, and names a wrong gradient
     * in the message of a run that failed with one.
     */
    public static Outcome explain(Outcome outcome, Problem problem, double[] start) {
        if (UNCHECKED_ENDINGS.contains(outcome.reason())) {
            return outcome;
        }
        Optional<Noisy> noisy = problem.ability(Noisy.class);
        if (noisy.isPresent()) {
            return explain(outcome, noisy.get().truth(), start);
        }
        String message = outcome.message();
        Sample best = outcome.best();
        try {
            best = withGradientNorm(best, problem);
            if (!outcome.converged() && outcome.counts().get(Count.GRADIENT_EVALUATIONS) > 0) {
                double[] end = best.x();
                message += gradientWarning(problem, start, "the start")
                        .or(() -> gradientWarning(problem, end, "the best point"))
                        .orElse("");
            }
        } catch (RuntimeException fault) {
            message += ". Checking the gradient afterwards, the problem threw " + fault;
        }
        return new Outcome(
                outcome.reason(),
                message,
                best,
                outcome.lastIterate(),
                outcome.counts(),
                outcome.seconds(),
                outcome.objectiveSeconds());
    }

    /** A warning if the run converged to a stationary point that is no minimum. */
    public static Optional<String> saddleWarning(Outcome outcome, Problem problem) {
        if (outcome.reason() != Reason.SMALL_GRADIENT) {
            return Optional.empty();
        }
        OptionalDouble lower =
                CurvatureCheck.lowerValueNear(problem, outcome.best().x());
        if (lower.isEmpty()) {
            return Optional.empty();
        }
        String cause = problem.ability(Gradient.class).isPresent()
                ? "it is a saddle point or a maximum"
                : "it is a saddle point or a maximum, or f has too few digits for finite differences";
        return Optional.of("the point is stationary but not a minimum: " + cause + ", and f falls by "
                + Numbers.brief(outcome.best().value() - lower.getAsDouble())
                + " close to it; try a slightly different start");
    }

    private static Sample withGradientNorm(Sample sample, Problem problem) {
        Optional<Gradient> source = problem.ability(Gradient.class);
        if (!Double.isNaN(sample.gradientNorm()) || !Double.isFinite(sample.value()) || source.isEmpty()) {
            return sample;
        }
        double[] gradient = new double[sample.x().length];
        source.get().valueAndGradient(sample.x(), gradient);
        return new Sample(sample.x(), sample.value(), Vectors.maxNorm(gradient));
    }

    private static Optional<String> gradientWarning(Problem problem, double[] x, String place) {
        if (!Vectors.isFinite(x)) {
            return Optional.empty();
        }
        return GradientCheck.at(problem, x)
                .map(wrong -> ". The gradient looks wrong: at " + place + " component " + (wrong.index() + 1) + " is "
                        + Numbers.rounded(wrong.stated(), 6) + ", but differences of f give "
                        + Numbers.rounded(wrong.estimated(), 6));
    }
}
