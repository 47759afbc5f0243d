package org.talweg.analysis;

import java.util.Optional;
import java.util.function.Predicate;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import org.talweg.core.run.Count;
import org.talweg.core.run.Counts;
import org.talweg.core.run.Outcome;
import org.talweg.results.RunRecord;
import org.talweg.results.TracePoint;

/**
 * When a run counts as solved. A test other than the referee's is read from the run's trace.
 *
 * @param test the kind of test
 * @param bound its tolerance; 0 for the referee's
 */
public record Tolerance(Test test, double bound) {
    /** Solved where the referee ended the run as converged. */
    public static final Tolerance AS_RUN = new Tolerance(Test.AS_RUN, 0);

    /** The relative step of the referee's central differences. */
    private static final double DIFFERENCE_STEP = 6e-6;

    /** The kinds of test. */
    public enum Test {
        /** The experiment's stopping rules. */
        AS_RUN,
        /** Those, or max|g_i| ≤ bound if that came first. */
        GRADIENT,
        /** f − f_L ≤ bound·(f₀ − f_L), with f_L the lowest value of any run there (Moré and Wild). */
        DECREASE
    }

    /**
     * Solved at the latest once max|g_i| is at most the bound.
     *
     * @throws InputException unless the bound is positive
     */
    public static Tolerance gradient(double bound) {
        if (!(bound > 0 && Double.isFinite(bound))) {
            throw new InputException("the tolerance must be positive, not " + Numbers.exact(bound));
        }
        return new Tolerance(Test.GRADIENT, bound);
    }

    /**
     * Solved once no more than that share of the possible decrease of f is left.
     *
     * @throws InputException unless the share lies between 0 and 1
     */
    public static Tolerance decrease(double share) {
        if (!(share > 0 && share < 1)) {
            throw new InputException("the tolerance must lie between 0 and 1, not " + Numbers.exact(share));
        }
        return new Tolerance(Test.DECREASE, share);
    }

    /** The test in a few words. */
    public String label() {
        return switch (test) {
            case AS_RUN -> "converged as run";
            case GRADIENT -> "max|g| ≤ " + Numbers.exact(bound);
            case DECREASE -> "f gap ≤ " + Numbers.exact(bound) + " of the start's";
        };
    }

    /** The same for a narrow menu. */
    public String shortLabel() {
        return switch (test) {
            case AS_RUN -> "As run";
            case GRADIENT -> "|g| ≤ " + Numbers.exact(bound);
            case DECREASE -> "f gap ≤ " + Numbers.exact(bound);
        };
    }

    /** The iterate at which the run first met the test, with the work done by then; nothing if it never did. */
    Optional<TracePoint> finish(RunRecord run, ProblemRuns problemRuns) {
        boolean converged = run.outcome().converged();
        return switch (test) {
            case AS_RUN -> endIf(converged, run);
            case GRADIENT -> {
                double scaled = bound * problemRuns.objectiveScale();
                yield first(run, point -> point.gradientNorm() + roundingError(point) <= scaled)
                        .or(() -> endIf(converged, run));
            }
            case DECREASE -> {
                double fall = problemRuns.startValue() - problemRuns.lowestValue();
                double target = problemRuns.lowestValue() + bound * fall;
                // Where no run fell at all, the start would pass the test.
                yield fall > 0 && problemRuns.isBounded()
                        ? first(run, point -> point.value() <= target)
                                .or(() -> endIf(run.outcome().best().value() <= target, run))
                        : endIf(converged, run);
            }
        };
    }

    /** The error of a gradient from finite differences, which for a large f can round to zero. */
    private static double roundingError(TracePoint point) {
        return point.gradientEvaluations() == 0 ? Math.ulp(point.value()) / DIFFERENCE_STEP : 0;
    }

    private static Optional<TracePoint> first(RunRecord run, Predicate<TracePoint> passes) {
        for (TracePoint point : run.trace()) {
            if (passes.test(point)) {
                return Optional.of(point);
            }
        }
        return Optional.empty();
    }

    private static Optional<TracePoint> endIf(boolean solved, RunRecord run) {
        Outcome outcome = run.outcome();
        Counts counts = outcome.counts();
        return solved
                ? Optional.of(new TracePoint(
                        counts.iterations(),
                        counts.evaluations(),
                        counts.get(Count.FUNCTION_EVALUATIONS),
                        counts.get(Count.GRADIENT_EVALUATIONS),
                        outcome.seconds(),
                        outcome.best().value(),
                        outcome.best().gradientNorm()))
                : Optional.empty();
    }
}
