package org.talweg.explore;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talweg.catalog.Catalog;
import org.talweg.core.Numbers;
import org.talweg.core.check.Checkup;
import org.talweg.core.problem.Problem;
import org.talweg.core.problem.VariableNames;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Sample;
import org.talweg.experiment.RunRequest;
import org.talweg.results.Results;
import org.talweg.results.RunRecord;

/** What a {@link QuickSolve} has found so far. Immutable. */
public final class Answer {
    private static final int MOST_VARIABLES_LISTED = 1000;
    private static final int MOST_ON_OWN_LINES = 6;
    private static final int DIGITS = 8;

    /** Converged values that differ by more than this share of 1 + |f| belong to different minima. */
    private static final double DIFFERENT_MINIMA = 1e-3;

    private final Catalog catalog;
    private final List<RunRequest> requests;
    private final List<Verdict> verdicts;

    /**
     * One solver's result in words.
     *
     * @param run its record
     * @param solved whether it converged, and to no saddle point or maximum
     * @param headline the solver and how it ended
     * @param point f and the variables at its best point; empty if it has none
     * @param reason the referee's sentence, with any advice
     */
    public record Verdict(RunRecord run, boolean solved, String headline, String point, String reason) {}

    Answer(Catalog catalog, List<RunRequest> requests, List<Verdict> verdicts) {
        this.catalog = catalog;
        this.requests = requests;
        this.verdicts = verdicts;
    }

    /** One for each run that has ended. */
    public List<Verdict> verdicts() {
        return verdicts;
    }

    /** A warning if the solvers converged to different values. */
    public Optional<String> disagreement() {
        DoubleSummaryStatistics values = verdicts.stream()
                .filter(Verdict::solved)
                .mapToDouble(verdict -> verdict.run().outcome().best().value())
                .summaryStatistics();
        if (values.getCount() < 2
                || values.getMax() - values.getMin() <= DIFFERENT_MINIMA * (1 + Math.abs(values.getMin()))) {
            return Optional.empty();
        }
        return Optional.of("The solvers ended at different values, from " + Numbers.rounded(values.getMin(), DIGITS)
                + " to " + Numbers.rounded(values.getMax(), DIGITS) + ": the function may have several minima.");
    }

    /** The runs that have ended, to be looked at. */
    public ExploredRuns subject() {
        List<RunRecord> runs = verdicts.stream().map(Verdict::run).toList();
        Results results = new Results(
                "", Map.of(), requests.stream().map(RunRequest::solverLabel).toList(), requests.size(), runs);
        return new ExploredRuns(
                results, runs, runs.getFirst(), run -> new Replay(catalog, requests.get(run.position()), run));
    }

    Answer with(RunRecord run) {
        Outcome outcome = run.outcome();
        String point = "";
        Optional<String> saddle = Optional.empty();
        if (Double.isFinite(outcome.best().value())) {
            Problem problem = requests.get(run.position()).problem().create(catalog);
            point = point(outcome.best(), VariableNames.of(problem));
            saddle = Checkup.saddleWarning(outcome, problem);
        }
        boolean solved = outcome.converged() && saddle.isEmpty();
        String ending = outcome.converged()
                ? "no minimum here"
                : "not converged (" + outcome.reason().label() + ")";
        Verdict verdict = new Verdict(
                run.compact(),
                solved,
                run.identity().solver() + ": " + (solved ? "converged" : ending),
                point,
                saddle.orElse(outcome.message()) + "." + advice(outcome));
        return new Answer(
                catalog,
                requests,
                Stream.concat(verdicts.stream(), Stream.of(verdict)).toList());
    }

    private static String point(Sample best, VariableNames names) {
        double[] x = best.x();
        return "f = " + Numbers.rounded(best.value(), DIGITS + 2) + "\n"
                + IntStream.range(0, Math.min(x.length, MOST_VARIABLES_LISTED))
                        .mapToObj(i -> names.variableName(i) + " = " + Numbers.rounded(x[i], DIGITS))
                        .collect(Collectors.joining(x.length > MOST_ON_OWN_LINES ? ", " : "\n"))
                + (x.length > MOST_VARIABLES_LISTED ? ", and " + (x.length - MOST_VARIABLES_LISTED) + " more" : "");
    }

    private static String advice(Outcome outcome) {
        return switch (outcome.reason()) {
            case NOT_FINITE -> " Try a start at which f and its slope are defined.";
            case UNBOUNDED -> " Check the signs, or start nearer to the minimum that you expect.";
            case LINE_SEARCH_FAILED -> " f was still falling, as it does towards a pole; try another start.";
            case STALLED -> " If f is smooth here, try a looser tolerance; at a kink, try nelder-mead.";
            case ITERATION_LIMIT -> " Try auto, or another start.";
            default -> "";
        };
    }
}
