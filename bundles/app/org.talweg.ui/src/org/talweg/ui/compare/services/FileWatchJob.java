package org.talweg.ui.compare.services;

import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.talweg.core.InputException;
import org.talweg.results.Results;
import org.talweg.results.ResultsWatcher;
import org.talweg.ui.common.jobs.UiThread;

/** Polls a results file until it is stopped, and passes what it reads to the UI thread. */
final class FileWatchJob extends Job {
    /** Between polls, in milliseconds. */
    private static final long SHORTEST_PAUSE = 500;

    private static final long LONGEST_PAUSE = 30_000;
    private static final int PAUSE_PER_READ_TIME = 10;
    /** Updating the views takes time in proportion to the runs, so the pause grows with them. */
    private static final int RUNS_PER_MILLISECOND_OF_PAUSE = 20;

    private final Display display = Display.getCurrent();
    private final ResultsWatcher watcher;
    private final Consumer<Results> onResults;
    private final Consumer<String> onFailure;
    private volatile boolean stopped;
    private boolean failedBefore;

    FileWatchJob(ResultsWatcher watcher, Consumer<Results> onResults, Consumer<String> onFailure) {
        super("Watching the results");
        this.watcher = watcher;
        this.onResults = onResults;
        this.onFailure = onFailure;
        setSystem(true);
    }

    void start() {
        schedule(SHORTEST_PAUSE);
    }

    /** Call it on the UI thread. No callback is made afterwards. */
    void stop() {
        stopped = true;
        cancel();
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        long start = System.nanoTime();
        int runs = 0;
        try {
            Results results = watcher.poll();
            runs = results.runs().size();
            failedBefore = false;
            post(() -> onResults.accept(results));
        } catch (InputException e) {
            // A file that is being replaced may be missing for a moment.
            if (failedBefore) {
                post(() -> onFailure.accept(String.valueOf(e.getMessage())));
            }
            failedBefore = true;
        }
        long took = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
        if (!stopped && !display.isDisposed()) {
            schedule(Math.clamp(
                    PAUSE_PER_READ_TIME * took + runs / RUNS_PER_MILLISECOND_OF_PAUSE, SHORTEST_PAUSE, LONGEST_PAUSE));
        }
        return Status.OK_STATUS;
    }

    private void post(Runnable callback) {
        UiThread.post(display, () -> {
            if (!stopped) {
                callback.run();
            }
        });
    }
}
