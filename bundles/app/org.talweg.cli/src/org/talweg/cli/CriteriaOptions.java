package org.talweg.cli;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.talweg.analysis.Criteria;
import org.talweg.analysis.Measure;
import org.talweg.analysis.Tolerance;
import org.talweg.catalog.Suggestions;
import org.talweg.core.InputException;
import picocli.CommandLine.Option;

/** The options that say how a comparison is judged. */
final class CriteriaOptions {
    @Option(
            names = "--cost",
            paramLabel = "COST",
            description = "evaluations (the default), iterations, seconds, or values plus weighted gradients:"
                    + " f+3g, f+ng.")
    String cost = Measure.EVALUATIONS.id();

    @Option(
            names = "--gtol",
            paramLabel = "T",
            description = "A looser tolerance: a run is solved once the largest |g_i| is at most T.")
    @Nullable
    Double gradientTolerance;

    @Option(
            names = "--ftol",
            paramLabel = "T",
            description = "A run is solved once f - fL <= T (f0 - fL), where fL is the lowest f that any run reached.")
    @Nullable
    Double valueTolerance;

    @Option(names = "--same-minimum", description = "Leave out problems on which runs converged to different minima.")
    boolean sameMinimum;

    @Option(
            names = "--baseline",
            paramLabel = "SOLVER",
            description = "The label of the solver that the others are set against; the first by default.")
    @Nullable
    String baseline;

    /** The criteria for a comparison of these solvers. */
    Criteria criteria(List<String> solvers) {
        Optional<String> chosen = Subcommand.given(baseline);
        if (chosen.isPresent() && !solvers.contains(chosen.get())) {
            throw new InputException("--baseline: " + Suggestions.unknown("solver", chosen.get(), solvers));
        }
        return new Criteria(Subcommand.from("--cost", () -> Measure.parse(cost)), tolerance(), sameMinimum, chosen);
    }

    private Tolerance tolerance() {
        Double gradient = gradientTolerance;
        Double value = valueTolerance;
        if (gradient != null && value != null) {
            throw new InputException("give --gtol or --ftol, not both");
        }
        if (gradient != null) {
            return Subcommand.from("--gtol", () -> Tolerance.gradient(gradient));
        }
        return value == null ? Tolerance.AS_RUN : Subcommand.from("--ftol", () -> Tolerance.decrease(value));
    }
}
