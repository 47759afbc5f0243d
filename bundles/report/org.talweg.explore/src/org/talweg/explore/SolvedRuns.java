package org.talweg.explore;

import java.util.List;
import java.util.Map;
import org.talweg.catalog.Catalog;
import org.talweg.experiment.RunRequest;
import org.talweg.results.Results;
import org.talweg.results.RunRecord;
import org.talweg.solve.RunVerdict;
import org.talweg.solve.SolveResult;

/** Makes the runs of Quick Solve ready for the charts. */
public final class SolvedRuns {
    private SolvedRuns() {}

    /** The runs that have ended, of which there is at least one, with the first in focus. */
    public static ExploredRuns of(SolveResult result) {
        Catalog catalog = result.request().catalog();
        List<RunRequest> requests = result.request().runs();
        List<RunRecord> runs = result.verdicts().stream().map(RunVerdict::run).toList();
        Results results = new Results(
                "", Map.of(), requests.stream().map(RunRequest::solverLabel).toList(), requests.size(), runs);
        return new ExploredRuns(
                results, runs, runs.getFirst(), run -> new Replay(catalog, requests.get(run.position()), run));
    }
}
