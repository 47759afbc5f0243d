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

/** Looks at a results file again and again, until it is stopped, and tells the UI thread what it finds. */
final class FileWatchJob extends Job {
    /** Between looks, in milliseconds. */
    private static final long SHORTEST_PAUSE = 500;

    private static final long LONGEST_PAUSE = 30_000;
    private static final int PAUSE_OVER_LOOK = 10;
    /** The views take time in proportion to the runs, and must have rest between updates. */
    private static final int RUNS_A_MILLISECOND_OF_PAUSE = 20;

    private final Display display = Display.getCurrent();
    private final ResultsWatcher watcher;
    private final Consumer<Results> onResults;
    private final Consumer<String> onTrouble;
    private volatile boolean stopped;
    private boolean failedBefore;

    FileWatchJob(ResultsWatcher watcher, Consumer<Results> onResults, Consumer<String> onTrouble) {
        super("Watching the results");
        this.watcher = watcher;
        this.onResults = onResults;
        this.onTrouble = onTrouble;
        setSystem(true);
    }

    void start() {
        schedule(SHORTEST_PAUSE);
    }

    /** On the UI thread; nothing is told afterwards. */
    void stop() {
        stopped = true;
        cancel();
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        long start = System.nanoTime();
        int runs = 0;
        try {
            Results results = watcher.look();
            runs = results.runs().size();
            failedBefore = false;
            tell(() -> onResults.accept(results));
        } catch (InputException e) {
            // A file that is being replaced may be missing for a moment.
            if (failedBefore) {
                tell(() -> onTrouble.accept(String.valueOf(e.getMessage())));
            }
            failedBefore = true;
        }
        long took = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
        if (!stopped && !display.isDisposed()) {
            schedule(Math.clamp(
                    PAUSE_OVER_LOOK * took + runs / RUNS_A_MILLISECOND_OF_PAUSE, SHORTEST_PAUSE, LONGEST_PAUSE));
        }
        return Status.OK_STATUS;
    }

    private void tell(Runnable news) {
        UiThread.post(display, () -> {
            if (!stopped) {
                news.run();
            }
        });
    }
}
