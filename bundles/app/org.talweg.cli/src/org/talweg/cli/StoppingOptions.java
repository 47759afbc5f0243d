package org.talweg.cli;

import java.util.function.BiFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.talweg.core.run.Norm;
import org.talweg.core.run.StoppingRules;
import picocli.CommandLine.Option;

/** The referee's rules on a command line. */
final class StoppingOptions {
    @Option(names = "--gtol", paramLabel = "T", description = "Converged when the gradient norm is at most T (1e-6).")
    @Nullable
    Double gradientTolerance;

    @Option(
            names = "--norm",
            paramLabel = "NORM",
            description = "The norm of that test: max (the default) or euclidean.")
    Norm norm = Norm.MAX;

    @Option(names = "--relative", description = "Multiply T by the gradient norm at the start.")
    boolean relative;

    @Option(names = "--target", paramLabel = "F", description = "Converged when f is at most F.")
    @Nullable
    Double targetValue;

    @Option(names = "--target-gap", paramLabel = "E", description = "Converged when f is within E of a known minimum.")
    @Nullable
    Double targetGap;

    @Option(
            names = "--step-tol",
            paramLabel = "S",
            description = "Stop, unconverged, when a step moves no variable by more than S.")
    @Nullable
    Double stepTolerance;

    @Option(
            names = "--region-tol",
            paramLabel = "R",
            description = "A derivative-free method has converged when its region has shrunk to R (1e-8).")
    @Nullable
    Double regionTolerance;

    @Option(names = "--max-iterations", paramLabel = "K", description = "The budget of iterations (100000).")
    @Nullable
    Long maxIterations;

    @Option(names = "--max-evaluations", paramLabel = "K", description = "The budget of points evaluated.")
    @Nullable
    Long maxEvaluations;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "The budget of time for each run.")
    @Nullable
    Double timeLimit;

    StoppingRules rules() {
        StoppingRules rules = StoppingRules.DEFAULT.withNorm(norm).withRelativeGradient(relative);
        rules = with(rules, "--gtol", gradientTolerance, StoppingRules::withGradientTolerance);
        rules = with(rules, "--target", targetValue, StoppingRules::withTargetValue);
        rules = with(rules, "--target-gap", targetGap, StoppingRules::withTargetGap);
        rules = with(rules, "--step-tol", stepTolerance, StoppingRules::withStepTolerance);
        rules = with(rules, "--region-tol", regionTolerance, StoppingRules::withRegionTolerance);
        rules = with(rules, "--max-iterations", maxIterations, (before, k) -> before.withMaxIterations(k.longValue()));
        rules = with(
                rules, "--max-evaluations", maxEvaluations, (before, k) -> before.withMaxEvaluations(k.longValue()));
        return with(rules, "--time-limit", timeLimit, StoppingRules::withTimeLimit);
    }

    private static StoppingRules with(
            StoppingRules rules,
            String option,
            @Nullable Number value,
            BiFunction<StoppingRules, Double, StoppingRules> change) {
        return value == null ? rules : Subcommand.from(option, () -> change.apply(rules, value.doubleValue()));
    }
}
