package org.talweg.ui.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.talweg.core.InputException;
import org.talweg.results.RunRecord;
import org.talweg.runner.ExperimentRunner;
import org.talweg.runner.Keeping;
import org.talweg.runner.RunOptions;

/** Runs an experiment as an Eclipse job, and holds the runs that have ended until the UI thread takes them. */
final class ExperimentJob extends WritingJob {
    private final ExperimentRunner runner;
    private final Path file;
    private final BlockingQueue<RunRecord> ended = new LinkedBlockingQueue<>();
    private volatile Optional<String> failure = Optional.empty();

    ExperimentJob(ExperimentRunner runner, Path file) {
        super("Running the experiment");
        this.runner = runner;
        this.file = file;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        monitor.beginTask("", runner.header().plannedRuns());
        try {
            runner.run(
                    file,
                    Keeping.NOTHING,
                    position -> true,
                    RunOptions.on(Runtime.getRuntime().availableProcessors()),
                    monitor::isCanceled,
                    run -> {
                        ended.add(run);
                        monitor.worked(1);
                    });
        } catch (InputException e) {
            failure = Optional.of(String.valueOf(e.getMessage()));
        }
        return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
    }

    List<RunRecord> takeEnded() {
        List<RunRecord> runs = new ArrayList<>();
        ended.drainTo(runs);
        return runs;
    }

    Optional<String> failure() {
        return failure;
    }
}
