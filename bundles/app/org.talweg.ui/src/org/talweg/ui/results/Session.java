package org.talweg.ui.results;

import java.nio.file.Path;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.talweg.analysis.Comparison;
import org.talweg.analysis.Criteria;
import org.talweg.core.InputException;
import org.talweg.results.Results;
import org.talweg.results.ResultsWatcher;
import org.talweg.results.RunIdentity;
import org.talweg.results.RunRecord;
import org.talweg.runner.ExperimentRunner;
import org.talweg.runner.ResumeOptions;
import org.talweg.ui.Documents;
import org.talweg.ui.RecentFiles;
import org.talweg.ui.compare.Background;

/** The results that the window shows, the runs selected among them, and the job that fills them. UI thread only. */
public final class Session {
    private static final Session INSTANCE = new Session();
    /** Between updates, in milliseconds. */
    private static final int SHORTEST_PAUSE = 200;

    private static final int LONGEST_PAUSE = 3000;
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private Results results = Results.NONE;
    private Optional<Path> file = Optional.empty();
    private List<RunRecord> selection = List.of();
    private Criteria criteria = Criteria.DEFAULT;
    private Optional<ExperimentJob> job = Optional.empty();
    private Optional<WatchJob> watching = Optional.empty();
    private String news = "";
    private String trouble = "";
    private boolean writtenElsewhere;
    /** Numbers the loads and runs, so that a slow load cannot replace what was asked for after it. */
    private int generation;

    private Session() {}

    public static Session get() {
        return INSTANCE;
    }

    public Results results() {
        return results;
    }

    public Optional<Path> file() {
        return file;
    }

    public List<RunRecord> selection() {
        return selection;
    }

    /** How every view and export judges the results. */
    public Criteria criteria() {
        return criteria;
    }

    public void setCriteria(Criteria chosen) {
        if (!chosen.equals(criteria)) {
            criteria = chosen;
            notifyListeners();
        }
    }

    /** The comparison of what is shown now, to be made on any thread. */
    public Supplier<Comparison> comparison() {
        Results shown = results;
        List<RunRecord> selected = selection;
        Criteria chosen = criteria;
        return () -> Comparison.of(shown, selected, chosen);
    }

    public boolean isRunning() {
        return job.isPresent();
    }

    /** How far the running experiment has come, in words. */
    public Optional<String> progress() {
        return job.map(ExperimentJob::progress);
    }

    /** Whether runs are still to come, from another program that has been seen to write the file. */
    boolean isFilledElsewhere() {
        return writtenElsewhere && trouble.isEmpty() && results.runs().size() < results.plannedRuns();
    }

    /** What has lately happened to the file, in sentences; or nothing. */
    String news() {
        return trouble.isEmpty() ? news : trouble;
    }

    /** Calls the listener now, and after every change for as long as the widget lives. */
    public void watch(Widget owner, Runnable listener) {
        listeners.add(listener);
        owner.addDisposeListener(event -> listeners.remove(listener));
        listener.run();
    }

    public void select(List<RunRecord> runs) {
        selection = List.copyOf(runs);
        notifyListeners();
    }

    /**
     * Shows a results file, once it has been read in the background, and follows its changes.
     *
     * @param asked whether the user asked for it, and so should hear of a failure
     */
    public void load(Path source, boolean asked) {
        String title = "Cannot Open the Results";
        if (isRunning()) {
            if (asked) {
                Documents.showError(title, "An experiment is running. Wait for it, or cancel it.");
            }
            return;
        }
        int ticket = ++generation;
        Display display = Display.getCurrent();
        Job.create("Reading " + source.getFileName(), monitor -> {
                    try {
                        ResultsWatcher watcher = new ResultsWatcher(source);
                        Results loaded = watcher.look();
                        Background.post(display, () -> {
                            if (ticket == generation) {
                                show(source, loaded);
                                follow(source, watcher);
                            }
                            if (asked) {
                                RecentFiles.add(source);
                            }
                        });
                    } catch (InputException e) {
                        if (asked) {
                            Background.post(display, () -> Documents.showError(title, String.valueOf(e.getMessage())));
                        }
                    }
                })
                .schedule();
    }

    /** Unless there are results already, shows this file as soon as another program writes it. */
    public void await(Path source) {
        if (file.isEmpty()) {
            follow(source, new ResultsWatcher(source));
        }
    }

    /** Starts the experiment in the background; its results replace those that are shown. */
    public void run(ExperimentRunner runner, Path target, ResumeOptions keeping) {
        ExperimentJob started = new ExperimentJob(runner, target, keeping);
        generation++;
        job = Optional.of(started);
        // The file's runs stay in sight until it is known which of them are kept.
        show(target, file.equals(Optional.of(target)) ? results : runner.header());
        started.schedule();
        collect(started, SHORTEST_PAUSE);
    }

    public void cancel() {
        job.ifPresent(ExperimentJob::stop);
        notifyListeners();
    }

    private void collect(ExperimentJob running, int pause) {
        // Asked first, so that the runs which end in between are still taken.
        boolean over = running.getState() == Job.NONE;
        Optional<Results> grown = running.takeResults();
        grown.ifPresent(more -> results = more);
        news = running.note();
        if (over) {
            job = Optional.empty();
            resumeWatching(running);
        } else {
            collectLater(running, pause);
        }
        if (over || grown.isPresent()) {
            reselect();
        }
        if (over) {
            running.failure().ifPresent(message -> Documents.showError("The Experiment Stopped", message));
        }
    }

    private void resumeWatching(ExperimentJob ended) {
        Path target = file.orElseThrow();
        if (ended.hasBegun()) {
            follow(target, new ResultsWatcher(target, results));
        } else {
            // The file is as it was, or another program is writing it.
            load(target, false);
        }
    }

    /** Goes behind whatever waits for the display, and pauses the longer, the longer that took. */
    private void collectLater(ExperimentJob running, int pause) {
        Display display = Display.getCurrent();
        long due = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(pause);
        display.timerExec(
                pause,
                () -> display.asyncExec(() -> {
                    long late = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - due);
                    collect(running, Math.clamp(pause / 2 + 2 * late, SHORTEST_PAUSE, LONGEST_PAUSE));
                }));
    }

    private void follow(Path source, ResultsWatcher watcher) {
        watching.ifPresent(WatchJob::stop);
        WatchJob started = new WatchJob(watcher, seen -> takeUp(source, seen), this::noteTrouble);
        watching = Optional.of(started);
        started.start();
    }

    private void takeUp(Path source, Results seen) {
        if (seen == results && trouble.isEmpty()) {
            return;
        }
        trouble = "";
        if (seen != results) {
            file = Optional.of(source);
            results = seen;
            writtenElsewhere = true;
            news = "Another program last wrote to it at " + LocalTime.now().format(CLOCK) + ".";
        }
        reselect();
    }

    /** Runs stay selected as long as the results have them. */
    private void reselect() {
        Set<RunIdentity> selected = selection.stream().map(RunRecord::identity).collect(Collectors.toSet());
        select(
                selected.isEmpty()
                        ? List.of()
                        : results.runs().stream()
                                .filter(run -> selected.contains(run.identity()))
                                .toList());
    }

    private void noteTrouble(String message) {
        String sentences = Documents.sentence(message) + ". What it last held is shown.";
        if (file.isPresent() && !sentences.equals(trouble)) {
            trouble = sentences;
            notifyListeners();
        }
    }

    private void show(Path source, Results shown) {
        watching.ifPresent(WatchJob::stop);
        news = "";
        trouble = "";
        writtenElsewhere = false;
        file = Optional.of(source);
        results = shown;
        select(List.of());
    }

    private void notifyListeners() {
        listeners.forEach(Runnable::run);
    }
}
