package org.talweg.ui.compare.services;

import java.nio.file.Path;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.services.IDisposable;
import org.talweg.core.InputException;
import org.talweg.results.Results;
import org.talweg.results.ResultsWatcher;
import org.talweg.ui.common.Messages;
import org.talweg.ui.common.RecentFiles;
import org.talweg.ui.common.jobs.UiThread;
import org.talweg.ui.common.services.ObservableService;
import org.talweg.ui.common.services.ResultsService;

/**
 * Reads a results file into the {@link ResultsService}, and keeps it up to date while other programs write the file.
 * Listeners are called when the {@link #status} may have changed. UI thread only.
 */
public final class ResultsLoader extends ObservableService implements IDisposable {
    private static final String CANNOT_OPEN = "Cannot Open the Results";
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

    private final ResultsService results;
    private Optional<FileWatchJob> watchJob = Optional.empty();
    private String note = "";
    private String readError = "";
    private boolean writtenElsewhere;
    private boolean suspended;

    /** Numbers the requests, so that a slow load cannot replace what was asked for after it. */
    private int latestRequest;

    ResultsLoader(ResultsService results) {
        this.results = results;
    }

    /** Shows a file that the user has asked for, once it has been read. A failure is shown in a dialog. */
    public void open(Path file) {
        if (suspended) {
            Messages.showError(CANNOT_OPEN, "An experiment is running. Wait for it, or cancel it.");
        } else {
            load(file, () -> RecentFiles.add(file), message -> Messages.showError(CANNOT_OPEN, message));
        }
    }

    /** Shows a file that the user has not asked for, if it can be read and no experiment is running. */
    public void openQuietly(Path file) {
        if (!suspended) {
            load(file, () -> {}, message -> {});
        }
    }

    /** Shows the file as soon as another program writes it, unless results are shown already. */
    public void openWhenWritten(Path file) {
        if (results.file().isEmpty()) {
            startWatching(file, new ResultsWatcher(file));
        }
    }

    /** What has lately happened to the file, in sentences; empty if nothing has. */
    public String status() {
        return readError.isEmpty() ? note : readError;
    }

    /** Whether runs are still to come, from another program that has been seen to write the file. */
    public boolean isBeingWrittenElsewhere() {
        Results shown = results.results();
        return writtenElsewhere && readError.isEmpty() && shown.runs().size() < shown.plannedRuns();
    }

    @Override
    public void dispose() {
        stopWatching();
    }

    /** Shows the file that an experiment of this window is about to write, and reads none until {@link #resume}. */
    void suspend(Path file, Results shown) {
        suspended = true;
        latestRequest++;
        show(file, shown);
    }

    /** Watches the file again. If the experiment did not write it, it is read anew, since what is shown may differ. */
    void resume(Path file, boolean written) {
        suspended = false;
        if (written) {
            startWatching(file, new ResultsWatcher(file, results.results()));
        } else {
            openQuietly(file);
        }
    }

    void setNote(String text) {
        if (!text.equals(note)) {
            note = text;
            notifyListeners();
        }
    }

    private void load(Path file, Runnable onSuccess, Consumer<String> onFailure) {
        int request = ++latestRequest;
        Display display = Display.getCurrent();
        Job.create("Reading " + file.getFileName(), monitor -> {
                    try {
                        ResultsWatcher watcher = new ResultsWatcher(file);
                        Results loaded = watcher.poll();
                        UiThread.post(display, () -> {
                            if (request == latestRequest) {
                                show(file, loaded);
                                startWatching(file, watcher);
                            }
                            onSuccess.run();
                        });
                    } catch (InputException e) {
                        UiThread.post(display, () -> onFailure.accept(String.valueOf(e.getMessage())));
                    }
                })
                .schedule();
    }

    private void show(Path file, Results shown) {
        stopWatching();
        note = "";
        readError = "";
        writtenElsewhere = false;
        results.replace(file, shown);
        notifyListeners();
    }

    private void startWatching(Path file, ResultsWatcher watcher) {
        stopWatching();
        FileWatchJob job = new FileWatchJob(watcher, read -> fileRead(file, read), this::readFailed);
        watchJob = Optional.of(job);
        job.start();
    }

    private void stopWatching() {
        watchJob.ifPresent(FileWatchJob::stop);
        watchJob = Optional.empty();
    }

    /** The watcher gives the same object for as long as the file is unchanged. */
    private void fileRead(Path file, Results read) {
        boolean changed = read != results.results();
        if (!changed && readError.isEmpty()) {
            return;
        }
        readError = "";
        if (changed) {
            writtenElsewhere = true;
            note = "Another program last wrote to it at " + LocalTime.now().format(CLOCK) + ".";
            results.update(file, read);
        }
        notifyListeners();
    }

    private void readFailed(String message) {
        String sentences = Messages.sentence(message) + ". What it last held is shown.";
        if (results.file().isPresent() && !sentences.equals(readError)) {
            readError = sentences;
            notifyListeners();
        }
    }
}
