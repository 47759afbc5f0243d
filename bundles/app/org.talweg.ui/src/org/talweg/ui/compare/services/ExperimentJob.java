package org.talweg.ui.compare.services;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.talweg.core.InputException;
import org.talweg.results.Results;
import org.talweg.results.ResultsReader;
import org.talweg.results.RunRecord;
import org.talweg.runner.ExperimentRunner;
import org.talweg.runner.ResumeOptions;
import org.talweg.runner.ResumeReport;
import org.talweg.runner.RunListener;
import org.talweg.runner.RunOptions;

/** Runs an experiment as an Eclipse job, and holds the runs that have ended until the UI thread takes them. */
final class ExperimentJob extends Job {
    private final ExperimentRunner runner;
    private final Path file;
    private final ResumeOptions options;
    private final BlockingQueue<RunRecord> ended = new LinkedBlockingQueue<>();
    private volatile Optional<Start> start = Optional.empty();
    private volatile Optional<String> failure = Optional.empty();
    // Only the UI thread uses these two.
    private Optional<Results> taken = Optional.empty();
    private boolean stopping;

    private record Start(Results kept, String note) {}

    ExperimentJob(ExperimentRunner runner, Path file, ResumeOptions options) {
        super("Running the experiment");
        this.runner = runner;
        this.file = file;
        this.options = options;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        RunListener listener = new RunListener() {
            @Override
            @NonNullByDefault
            public void began(ResumeReport report, int remaining) {
                monitor.beginTask("", remaining);
                Results kept = report.reused().count() == 0 ? runner.header() : ResultsReader.read(file);
                start = Optional.of(new Start(kept, ResumeSummary.of(report, remaining, options, file)));
            }

            @Override
            @NonNullByDefault
            public void stored(RunRecord run) {
                ended.add(run);
                monitor.worked(1);
            }
        };
        RunOptions allCores = RunOptions.on(Runtime.getRuntime().availableProcessors());
        try {
            runner.run(file, options, position -> true, allCores, monitor::isCanceled, listener);
        } catch (InputException e) {
            failure = Optional.of(String.valueOf(e.getMessage()));
        }
        return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
    }

    Path file() {
        return file;
    }

    void stop() {
        stopping = true;
        cancel();
    }

    /** Whether the job has opened the file for writing. */
    boolean hasBegun() {
        return start.isPresent();
    }

    /** What the file holds, if that has changed since the last call. */
    Optional<Results> takeResults() {
        Optional<Results> before = taken.or(() -> start.map(Start::kept));
        if (before.isEmpty() || taken.isPresent() && ended.isEmpty()) {
            return Optional.empty();
        }
        List<RunRecord> runs = new ArrayList<>();
        ended.drainTo(runs);
        taken = Optional.of(before.get().plus(runs));
        return taken;
    }

    /** What became of the file's earlier runs; empty if it had none. */
    String note() {
        return start.map(Start::note).orElse("");
    }

    String progress() {
        if (stopping) {
            return "Cancelling…";
        }
        int kept = start.map(started -> started.kept().runs().size()).orElse(0);
        return taken.map(results -> results.runs().size() + " of " + results.plannedRuns() + " runs done"
                        + (kept == 0 ? "" : " (" + kept + " kept)"))
                .orElse("Starting…");
    }

    Optional<String> failure() {
        return failure;
    }
}
