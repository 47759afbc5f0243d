package org.talweg.solve;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.talweg.core.Numbers;
import org.talweg.results.RunRecord;
import org.talweg.results.TracePoint;

/**
 * What the solvers of a request have found so far.
 *
 * @param request what was asked
 * @param verdicts one for each run that has ended, in the order of the request's runs
 */
public record SolveResult(SolveRequest request, List<RunVerdict> verdicts) {
    /** A warning if the runs that converged ended at {@link DifferentMinima}. */
    public Optional<String> differentMinimaWarning() {
        List<RunRecord> runs = verdicts.stream()
                .filter(RunVerdict::converged)
                .map(RunVerdict::run)
                .toList();
        if (runs.size() < 2) {
            return Optional.empty();
        }
        DoubleSummaryStatistics values =
                runs.stream().mapToDouble(run -> run.outcome().best().value()).summaryStatistics();
        double startValue = runs.stream()
                .flatMap(run -> run.trace().stream().limit(1))
                .filter(first -> first.iteration() == 0)
                .mapToDouble(TracePoint::value)
                .findFirst()
                .orElse(Double.NaN);
        if (!DifferentMinima.isHigher(values.getMax(), values.getMin(), startValue, 1)) {
            return Optional.empty();
        }
        return Optional.of("the solvers ended at different values, from "
                + Numbers.rounded(values.getMin(), PointText.DIGITS) + " to "
                + Numbers.rounded(values.getMax(), PointText.DIGITS)
                + ": the function may have several minima, or need a tighter tolerance");
    }

    SolveResult with(RunVerdict verdict) {
        return new SolveResult(
                request, Stream.concat(verdicts.stream(), Stream.of(verdict)).toList());
    }
}
