package org.talweg.checker;

import static org.talweg.checker.CheckFailure.require;
import static org.talweg.checker.MethodUnderTest.SHORT;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.talweg.core.Numbers;
import org.talweg.core.check.Checkup;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Count;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;

/** What every method must do under the referee: make progress, stop when told, and claim nothing false. */
final class ConductChecks {
    /** The largest |g_i| that is believed where a method without derivatives has closed in on a point. */
    private static final double GRADIENT_IN_A_SMALL_REGION = 1e-2;

    private final MethodUnderTest method;

    ConductChecks(MethodUnderTest method) {
        this.method = method;
    }

    List<Check> all() {
        return List.of(
                Check.requirement("progress", "It lowers f on an easy quadratic", this::progress),
                Check.requirement("budgets", "It stops at each budget of evaluations and iterations", this::budgets),
                Check.requirement("counts", "Every call of the problem is counted", this::counts),
                Check.requirement("cancellation", "It stops at once when cancelled", this::cancellation),
                Check.requirement(
                        "not-finite", "A start where f or g is not finite is reported as that", this::notFinite),
                Check.requirement(
                        "no-false-success",
                        "On awkward functions it converges or admits failure",
                        this::noFalseSuccess),
                Check.requirement("best-point", "At a kink, the lowest point evaluated is returned", this::bestPoint));
    }

    /** At any iterate, since a method need not be monotone. */
    private void progress() {
        SampleProblem sample = SampleProblem.quadratic(4);
        double initial = sample.problem().value(sample.start());
        AtomicBoolean lowered = new AtomicBoolean();
        Outcome outcome = method.newRun(sample, SHORT.withMaxIterations(100).withMaxEvaluations(10_000))
                .observedBy(iterate -> lowered.set(iterate.value() < initial))
                .cancelledWhen(lowered::get)
                .run();
        require(
                lowered.get(),
                () -> sample.context() + " it accepted no iterate below the start's f = " + Numbers.brief(initial)
                        + ": " + outcome.message());
    }

    private void budgets() {
        for (int budget = 0; budget < 8; budget++) {
            SampleProblem wood = method.sample("wood", 4);
            requireStop(
                    method.run(wood, SHORT.withMaxEvaluations(budget)),
                    Reason.EVALUATION_LIMIT,
                    Count.EVALUATIONS,
                    budget);
            requireStop(
                    method.run(wood, SHORT.withMaxIterations(budget)),
                    Reason.ITERATION_LIMIT,
                    Count.ITERATIONS,
                    budget);
        }
    }

    private void counts() {
        // Not a multiple of the 5 points of a value with its differences.
        int budget = 48;
        WatchedRun watched =
                method.newRun(SampleProblem.rosenbrock().withoutDerivatives(), SHORT.withMaxEvaluations(budget));
        Outcome outcome = watched.run();
        requireStop(outcome, Reason.EVALUATION_LIMIT, Count.EVALUATIONS, budget);
        Checkup.explain(outcome, watched.recording(), watched.recording().start());
        long counted = outcome.counts().get(Count.FUNCTION_EVALUATIONS);
        require(
                watched.recording().calls() == counted,
                () -> "the problem was called " + watched.recording().calls() + " times, and " + counted
                        + " were counted");
    }

    private void cancellation() {
        AtomicBoolean cancelled = new AtomicBoolean();
        Outcome outcome = method.newRun(method.sample("wood", 4), SHORT)
                .observedBy(iterate -> cancelled.set(iterate.count(Count.ITERATIONS) >= 3))
                .cancelledWhen(cancelled::get)
                .run();
        requireStop(outcome, Reason.CANCELLED, Count.ITERATIONS, 3);
    }

    private static void requireStop(Outcome outcome, Reason expected, Count count, long limit) {
        long used = outcome.counts().get(count);
        if (outcome.reason() != expected && used <= limit) {
            throw CheckFailure.inapplicable("the run ended before that could be seen: " + outcome.message());
        }
        require(
                used == limit,
                () -> "it was to stop after " + limit + " " + count.key() + ", and ended as '"
                        + outcome.reason().label() + "' after " + used);
    }

    private void notFinite() {
        List<SampleProblem> samples = new ArrayList<>(List.of(
                SampleProblem.square("a function that is NaN", x -> Double.NaN, x -> 0, 1),
                SampleProblem.of("a function that is NaN with a zero gradient", x -> Double.NaN, x -> 0, 1),
                SampleProblem.of("a function that is +∞", x -> Double.POSITIVE_INFINITY, x -> 0, 1)));
        if (method.usesGradient()) {
            samples.add(SampleProblem.of("a function whose gradient is NaN", x -> x * x, x -> Double.NaN, 1));
        }
        for (SampleProblem sample : method.suitable(samples.toArray(SampleProblem[]::new))) {
            Outcome outcome = method.run(sample, SHORT.withMaxEvaluations(1000));
            require(
                    outcome.reason() == Reason.NOT_FINITE,
                    () -> sample.context() + " it ended as '"
                            + outcome.reason().label()
                            + "'. Begin with Run.accept of the start, and the referee will see what is wrong");
        }
    }

    private void noFalseSuccess() {
        for (SampleProblem sample : method.suitable(
                MethodProperties.withLogarithm(),
                SampleProblem.of("2 cosh x from 50", x -> 2 * StrictMath.cosh(x), x -> 2 * StrictMath.sinh(x), 50),
                SampleProblem.square("(ln x)² from 30", StrictMath::log, x -> 1 / x, 30),
                SampleProblem.rosenbrock().altered("Rosenbrock's function + 1e8", 1e8, 1, 1))) {
            Outcome outcome = method.run(sample, SHORT);
            require(
                    outcome.reason() != Reason.UNBOUNDED,
                    () -> "it called " + sample.name() + " unbounded, which has a minimum");
            double norm = Vectors.maxNorm(sample.gradient(outcome.best().x()));
            boolean byRegion = outcome.reason() == Reason.SMALL_REGION;
            require(
                    !outcome.converged() || norm <= (byRegion ? GRADIENT_IN_A_SMALL_REGION : SHORT.gradientTolerance()),
                    () -> sample.context() + " it claimed success where max|g_i| = " + Numbers.brief(norm)
                            + (byRegion ? ". The region given to Run.accept must be one that it has searched" : ""));
        }
    }

    private void bestPoint() {
        WatchedRun watched = method.newRun(
                SampleProblem.of("|x|", Math::abs, x -> x < 0 ? -1 : 1, 1.1), SHORT.withMaxIterations(200));
        double best = watched.run().best().value();
        require(
                best == watched.recording().lowest(),
                () -> "on |x| it ended with f = " + Numbers.brief(best) + ", having seen "
                        + Numbers.brief(watched.recording().lowest()));
    }
}
