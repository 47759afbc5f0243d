package org.talweg.ui.compare.services;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.talweg.results.Results;
import org.talweg.runner.ExperimentRunner;
import org.talweg.runner.ResumeOptions;
import org.talweg.ui.common.Messages;
import org.talweg.ui.common.services.ObservableService;
import org.talweg.ui.common.services.ResultsService;

/**
 * Runs one experiment at a time, and passes its runs to the {@link ResultsService} as they end. Listeners are called
 * when it starts, progresses and ends. UI thread only.
 */
public final class ExperimentLauncher extends ObservableService {
    /** Between updates, in milliseconds. */
    private static final int SHORTEST_PAUSE = 200;

    private static final int LONGEST_PAUSE = 3000;

    private final ResultsService results;
    private final ResultsLoader loader;
    private Optional<ExperimentJob> job = Optional.empty();

    ExperimentLauncher(ResultsService results, ResultsLoader loader) {
        this.results = results;
        this.loader = loader;
    }

    public boolean isRunning() {
        return job.isPresent();
    }

    /** How far the running experiment has come, in words. */
    public Optional<String> progress() {
        return job.map(ExperimentJob::progress);
    }

    /** Starts the experiment in the background; its results replace those that are shown. */
    public void run(ExperimentRunner runner, Path file, ResumeOptions options) {
        ExperimentJob started = new ExperimentJob(runner, file, options);
        job = Optional.of(started);
        // The file's runs are still shown until it is known which of them are kept.
        loader.suspend(file, results.file().equals(Optional.of(file)) ? results.results() : runner.header());
        notifyListeners();
        started.schedule();
        poll(started, SHORTEST_PAUSE);
    }

    public void cancel() {
        job.ifPresent(ExperimentJob::stop);
        notifyListeners();
    }

    private void poll(ExperimentJob running, int pause) {
        // The state is read before the runs are taken, so that the last runs cannot be missed.
        boolean ended = running.getState() == Job.NONE;
        Optional<Results> latest = running.takeResults();
        latest.ifPresent(runs -> results.update(running.file(), runs));
        loader.setNote(running.note());
        if (ended) {
            job = Optional.empty();
            loader.resume(running.file(), running.hasBegun());
            notifyListeners();
            running.failure().ifPresent(message -> Messages.showError("The Experiment Stopped", message));
        } else {
            pollLater(running, pause);
            latest.ifPresent(runs -> notifyListeners());
        }
    }

    /** The next poll queues behind the display's other work. The later it comes, the longer the following pause. */
    private void pollLater(ExperimentJob running, int pause) {
        Display display = Display.getCurrent();
        long due = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(pause);
        display.timerExec(
                pause,
                () -> display.asyncExec(() -> {
                    long late = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - due);
                    poll(running, Math.clamp(pause / 2 + 2 * late, SHORTEST_PAUSE, LONGEST_PAUSE));
                }));
    }
}
