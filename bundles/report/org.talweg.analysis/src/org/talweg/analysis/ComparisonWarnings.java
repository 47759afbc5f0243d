package org.talweg.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.talweg.core.Numbers;
import org.talweg.core.run.Count;
import org.talweg.core.run.Counts;
import org.talweg.results.Results;
import org.talweg.results.RunRecord;

/** What the reader of a comparison should know before trusting it. */
public final class ComparisonWarnings {
    private ComparisonWarnings() {}

    /** Those that apply, as sentences. */
    public static List<String> of(Comparison comparison) {
        List<String> caveats = new ArrayList<>();
        Results results = comparison.results();
        if (results.runs().size() < results.plannedRuns()) {
            caveats.add("Only " + results.runs().size() + " of the " + results.plannedRuns() + " runs have ended.");
        }
        minima(comparison).ifPresent(caveats::add);
        Criteria criteria = comparison.criteria();
        if (criteria.measure().cost() == Cost.EVALUATIONS) {
            List<String> users = comparison.rows().stream()
                    .flatMap(row -> row.runs().stream())
                    .filter(ComparisonWarnings::usesHigherDerivatives)
                    .map(run -> run.identity().solver())
                    .distinct()
                    .toList();
            if (!users.isEmpty()) {
                caveats.add("The cost does not charge for the Hessians or Jacobians of " + ComparisonText.list(users)
                        + ".");
            }
        }
        if (criteria.tolerance().test() == Tolerance.Test.GRADIENT) {
            long early = comparison.rows().stream()
                    .filter(row -> stopsShort(row, criteria.tolerance().bound()))
                    .count();
            if (early > 0) {
                caveats.add("On " + Numbers.count(early, "problem") + " runs converged before reaching "
                        + criteria.tolerance().label()
                        + ", and count as solved where they ended; a tighter tolerance needs a rerun.");
            }
        }
        return caveats;
    }

    static Optional<String> minima(Comparison comparison) {
        int problems = comparison.problemsWithOtherMinima();
        return problems == 0
                ? Optional.empty()
                : Optional.of("Runs converged to different minima on " + Numbers.count(problems, "problem") + ", which "
                        + (problems == 1 ? "is " : "are ")
                        + (comparison.criteria().sameMinimumOnly() ? "left out." : "included."));
    }

    private static boolean usesHigherDerivatives(RunRecord run) {
        Counts counts = run.outcome().counts();
        return counts.get(Count.HESSIAN_EVALUATIONS)
                        + counts.get(Count.HESSIAN_PRODUCTS)
                        + counts.get(Count.JACOBIAN_EVALUATIONS)
                > 0;
    }

    private static boolean stopsShort(Comparison.Row row, double bound) {
        double scaled = bound * row.objectiveScale();
        return row.finishes().stream().flatMap(Optional::stream).anyMatch(end -> end.gradientNorm() > scaled);
    }
}
