package org.talweg.ui.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.talweg.explore.Exploration;
import org.talweg.explore.ExploredRuns;
import org.talweg.explore.History;
import org.talweg.explore.PlaneChoice;
import org.talweg.results.RunRecord;
import org.talweg.ui.Installed;
import org.talweg.ui.Perspectives;
import org.talweg.ui.results.Session;

/** What the views of the Explore perspective share: the runs, their reruns and the iteration. UI thread only. */
public final class Explorer {
    private static final Explorer INSTANCE = new Explorer();

    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final SerialJob reruns = new SerialJob("Rerunning for detail", this::changed);
    private final List<SerialJob> workers = new ArrayList<>(List.of(reruns));
    private List<RunRecord> followed = List.of();
    private Optional<ExploredRuns> subject = Optional.empty();
    private Optional<Exploration> exploration = Optional.empty();
    private PlaneChoice plane = PlaneChoice.FIRST_TWO;
    private long iteration;

    private Explorer() {}

    public static Explorer get() {
        return INSTANCE;
    }

    /** Selects runs of the session's results, and shows them in the Explore perspective. */
    public void open(IWorkbenchPage page, List<RunRecord> runs) {
        if (!runs.isEmpty()) {
            followed = List.of();
            Session.get().select(runs);
            Perspectives.show(page, Perspectives.EXPLORE);
            follow(page);
        }
    }

    /** Whether any of the views' jobs is at work. */
    public boolean isBusy() {
        return workers.stream().anyMatch(SerialJob::isBusy);
    }

    public void cancel() {
        workers.forEach(SerialJob::cancel);
    }

    /** Takes up a new selection of the session, but reruns nothing while the user is in another perspective. */
    void follow(IWorkbenchPage page) {
        Session session = Session.get();
        boolean inSight = Optional.ofNullable(page.getPerspective())
                .filter(shown -> Perspectives.EXPLORE.equals(shown.getId()))
                .isPresent();
        if (inSight && !session.selection().isEmpty() && session.selection() != followed) {
            followed = session.selection();
            show(ExploredRuns.of(
                    Installed.withFolders(), session.results(), session.file().orElseThrow(), followed));
        }
    }

    /** A worker that {@link #cancel} reaches, for as long as the widget lives. */
    SerialJob worker(Widget owner, String name) {
        SerialJob worker = new SerialJob(name, this::changed);
        workers.add(worker);
        owner.addDisposeListener(event -> {
            worker.abandon();
            workers.remove(worker);
        });
        return worker;
    }

    void watch(Widget owner, Runnable listener) {
        listeners.add(listener);
        owner.addDisposeListener(event -> {
            listeners.remove(listener);
            if (listeners.isEmpty()) {
                reruns.abandon();
            }
        });
        listener.run();
    }

    Optional<ExploredRuns> subject() {
        return subject;
    }

    Optional<Exploration> exploration() {
        return exploration;
    }

    Optional<History> focus() {
        return subject.flatMap(shown -> exploration.flatMap(known -> known.historyOf(shown.focus())));
    }

    PlaneChoice plane() {
        return plane;
    }

    long lastIteration() {
        return exploration.map(Exploration::lastIteration).orElse(0L);
    }

    long iteration() {
        return Math.min(iteration, lastIteration());
    }

    /** What to say in place of a figure. */
    String placeholder(String promise) {
        if (subject.isEmpty()) {
            return promise + "\nPress Solve, or double-click a run in the Results table.";
        }
        return reruns.isBusy() ? "Rerunning…" : warning();
    }

    /** What keeps the figures from being those of all the stored runs; empty if nothing does. */
    String warning() {
        return Stream.concat(
                        exploration.stream().flatMap(known -> known.warnings().stream()), Stream.of(reruns.fault()))
                .collect(Collectors.joining(" "))
                .strip();
    }

    void show(ExploredRuns shown) {
        iteration = Long.MAX_VALUE;
        plane = PlaneChoice.FIRST_TWO;
        rerun(shown);
    }

    void clear() {
        reruns.abandon();
        subject = Optional.empty();
        exploration = Optional.empty();
        changed();
    }

    void focusOn(RunRecord run) {
        ExploredRuns before = subject.orElseThrow();
        if (before.sharesFunction(run)
                && run.identity().n() <= 2
                && reruns.fault().isEmpty()) {
            subject = Optional.of(before.focusedOn(run));
            changed();
        } else {
            plane = before.sharesFunction(run) ? plane : PlaneChoice.FIRST_TWO;
            rerun(before.focusedOn(run));
        }
    }

    void choosePlane(PlaneChoice choice) {
        if (!choice.equals(plane)) {
            plane = choice;
            subject.ifPresent(this::rerun);
        }
    }

    void goTo(long chosen) {
        iteration = chosen;
        changed();
    }

    void changed() {
        listeners.forEach(Runnable::run);
    }

    private void rerun(ExploredRuns shown) {
        subject = Optional.of(shown);
        exploration = Optional.empty();
        PlaneChoice choice = plane;
        reruns.start((cancelled, onUiThread) -> Exploration.of(
                shown,
                choice,
                cancelled,
                soFar -> onUiThread.accept(() -> {
                    exploration = Optional.of(soFar);
                    changed();
                })));
        changed();
    }
}
