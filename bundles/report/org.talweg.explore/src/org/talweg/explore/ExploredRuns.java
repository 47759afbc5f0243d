package org.talweg.explore;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.talweg.analysis.ConvergenceFigure;
import org.talweg.catalog.Catalog;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import org.talweg.figure.CurveStyle;
import org.talweg.results.Results;
import org.talweg.results.RunIdentity;
import org.talweg.results.RunRecord;
import org.talweg.runner.StoredRequests;

/**
 * The runs that are looked at.
 *
 * @param results the results that they belong to
 * @param runs those to show, in the legend's order; at least one
 * @param focus the one whose line searches are inspected, and whose problem the contours are of
 * @param replays how to run one again; it may be slow, and throws an {@link InputException} if it cannot be done
 */
public record ExploredRuns(
        Results results, List<RunRecord> runs, RunRecord focus, Function<RunRecord, Replay> replays) {
    /** The most runs that are shown together. */
    public static final int MOST_RUNS = 20;

    /** A single run is shown with this many of its rivals, so that the palette gives each path a colour. */
    private static final int MOST_RIVALS = 6;

    /** The selected runs of a results file. A single one is shown with the first of its rivals. */
    public static ExploredRuns of(Catalog catalog, Results results, Path file, List<RunRecord> selection) {
        RunRecord focus = selection.getFirst();
        Stream<RunRecord> others = selection.size() > 1
                ? selection.stream().skip(1).limit(MOST_RUNS - 1L)
                : ConvergenceFigure.sameProblem(results, focus).stream()
                        .filter(run -> run.position() != focus.position())
                        .limit(MOST_RIVALS);
        List<RunRecord> runs = Stream.concat(Stream.of(focus), others)
                .sorted(Comparator.comparingInt(RunRecord::position))
                .toList();
        StoredRequests requests = new StoredRequests(catalog, results.experiment(), file);
        return new ExploredRuns(results, runs, focus, run -> new Replay(catalog, requests.of(run.identity()), run));
    }

    /** The run in focus without the others. */
    public ExploredRuns alone() {
        return new ExploredRuns(results, List.of(focus), focus, replays);
    }

    /** The same runs, with another in focus. */
    public ExploredRuns focusedOn(RunRecord run) {
        return new ExploredRuns(results, runs, run, replays);
    }

    /** Whether a run is on the function of the one in focus, from whatever start. */
    public boolean sharesFunction(RunRecord run) {
        return run.identity().n() == focus.identity().n()
                && run.identity().problem().equals(focus.identity().problem());
    }

    /** A run's name among these. */
    public String label(RunRecord run) {
        RunIdentity identity = run.identity();
        if (isOneProblem()) {
            return identity.solver();
        }
        return identity.solver()
                + (runs.stream().allMatch(this::sharesFunction)
                        ? " from " + identity.start()
                        : " on " + identity.problemCase());
    }

    /** A run's style: its solver's, unless the problems differ. */
    public CurveStyle style(RunRecord run) {
        return CurveStyle.number(
                isOneProblem() ? results.solvers().indexOf(run.identity().solver()) : runs.indexOf(run));
    }

    String title() {
        return isOneProblem() ? focus.identity().problemCase() : Numbers.count(runs.size(), "run");
    }

    private boolean isOneProblem() {
        return runs.stream()
                .allMatch(run -> sharesFunction(run)
                        && run.identity().start().equals(focus.identity().start()));
    }
}
