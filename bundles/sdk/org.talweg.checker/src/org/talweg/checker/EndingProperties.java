package org.talweg.checker;

import static org.talweg.checker.CheckFailure.require;
import static org.talweg.checker.MethodUnderTest.LONG;
import static org.talweg.checker.MethodUnderTest.SHORT;

import java.util.List;
import org.talweg.core.check.Checkup;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;

/** Whether a run that can find no minimum ends with the reason that helps its user most. */
final class EndingProperties {
    private static final int CALLS_TO_SEE_NO_BOUND = 500;

    private final MethodUnderTest method;

    EndingProperties(MethodUnderTest method) {
        this.method = method;
    }

    List<Check> all() {
        return List.of(
                Check.property("optimal-start", "From a minimiser it takes no step", this::optimalStart),
                Check.property("stall", "At the limit of precision it ends as stalled", this::stall),
                Check.property("unbounded", "A function with no minimum is soon called unbounded", this::unbounded),
                Check.property("saddle", "It ends at a saddle or maximum only with a warning", this::saddle),
                Check.property("wrong-gradient", "A wrong gradient is named with its component", this::wrongGradient));
    }

    private String optimalStart() {
        method.requireGradient();
        Outcome outcome = method.run(method.sample("rosenbrock", 2).from(1, 1), SHORT);
        require(outcome.reason() == Reason.SMALL_GRADIENT && outcome.counts().iterations() == 0, outcome::message);
        return "";
    }

    private String stall() {
        method.requireGradient();
        // Rounding keeps this gradient away from 0: x² − 2 is never 0 in double precision.
        SampleProblem sample = SampleProblem.of(
                "1 + (x² − 2)²/16", x -> 1 + (x * x - 2) * (x * x - 2) / 16, x -> x * (x * x - 2) / 4, 1.5);
        Outcome outcome = method.run(sample, LONG.withGradientTolerance(0));
        require(
                outcome.reason() == Reason.STALLED && outcome.message().contains("gradient norm max|g_i| = "),
                () -> sample.context() + " with a tolerance of 0: " + outcome.message());
        return "";
    }

    private String unbounded() {
        for (SampleProblem sample : List.of(
                SampleProblem.of("−x²", x -> -x * x, x -> -2 * x, 1), SampleProblem.of("f = x", x -> x, x -> 1, 0))) {
            WatchedRun watched = method.newRun(sample, LONG.withMaxEvaluations(CALLS_TO_SEE_NO_BOUND));
            Outcome outcome = watched.run();
            require(
                    outcome.reason() == Reason.UNBOUNDED && watched.recording().calls() < CALLS_TO_SEE_NO_BOUND,
                    () -> sample.context() + ": " + outcome.message());
        }
        return "";
    }

    private String saddle() {
        LambdaProblem saddle = new LambdaProblem(
                x -> x[0] * x[0] - x[1] * x[1], x -> new double[] {2 * x[0], -2 * x[1]}, List.of(), 1, 0);
        for (SampleProblem sample : List.of(
                SampleProblem.of("−x² from 0", x -> -x * x, x -> -2 * x, 0),
                new SampleProblem("x² − y² from (1, 0)", saddle))) {
            Outcome outcome = method.run(sample, SHORT);
            require(
                    outcome.converged()
                            == Checkup.saddleWarning(outcome, sample.problem()).isPresent(),
                    () -> sample.context() + ": " + outcome.message());
        }
        return "";
    }

    private String wrongGradient() {
        method.requireGradient();
        for (int wrong = 1; wrong <= 2; wrong++) {
            SampleProblem sample = SampleProblem.rosenbrock()
                    .altered(
                            "Rosenbrock's function with the wrong sign in g_" + wrong,
                            0,
                            wrong == 1 ? -1 : 1,
                            wrong == 2 ? -1 : 1);
            Outcome outcome =
                    Checkup.explain(method.run(sample, SHORT.withMaxIterations(100)), sample.problem(), sample.start());
            // The wrong gradient vanishes where the right one does, so a run that finds that point is right.
            require(
                    outcome.converged()
                            ? outcome.best().value() < 1e-10
                            : outcome.message().contains("The gradient looks wrong: at the start component " + wrong),
                    () -> sample.context() + ": " + outcome.message());
        }
        return "";
    }
}
