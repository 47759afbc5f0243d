package org.talweg.runner;

import java.util.List;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;
import org.talweg.experiment.RunRequest;
import org.talweg.results.RunIdentity;
import org.talweg.results.RunRecord;

/**
 * A run that is to be carried out.
 *
 * @param position its place in the experiment
 * @param identity the names under which it is stored
 * @param request what to do
 */
record Task(int position, RunIdentity identity, RunRequest request) {
    static Task of(int position, RunRequest request) {
        return new Task(position, RunIdentity.of(request), request);
    }

    /** The record of this run if it ends with no numbers. */
    RunRecord failed(Reason reason, String message) {
        return new RunRecord(position, identity, Double.NaN, Outcome.notStarted(reason, message), List.of());
    }

    RunRecord cancelled() {
        return failed(Reason.CANCELLED, "the run was cancelled");
    }
}
