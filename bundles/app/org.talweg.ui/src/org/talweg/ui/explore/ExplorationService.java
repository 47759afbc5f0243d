package org.talweg.ui.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.services.IDisposable;
import org.talweg.explore.Exploration;
import org.talweg.explore.ExploredRuns;
import org.talweg.explore.History;
import org.talweg.explore.PlaneChoice;
import org.talweg.results.RunRecord;
import org.talweg.ui.common.Perspectives;
import org.talweg.ui.common.jobs.SerialJob;
import org.talweg.ui.common.services.CatalogService;
import org.talweg.ui.common.services.ObservableService;
import org.talweg.ui.common.services.ResultsService;
import org.talweg.ui.common.services.RunSelection;

/** The state that the views of the Explore perspective share: runs, their reruns and the iteration. UI thread only. */
public final class ExplorationService extends ObservableService implements IDisposable {
    private final CatalogService catalogs;
    private final ResultsService results;
    private final RunSelection selection;
    private final SerialJob reruns = new SerialJob("Rerunning for detail", this::notifyListeners);
    private final List<SerialJob> workers = new ArrayList<>(List.of(reruns));
    private List<RunRecord> followed = List.of();
    private Optional<ExploredRuns> subject = Optional.empty();
    private Optional<Exploration> exploration = Optional.empty();
    private PlaneChoice plane = PlaneChoice.FIRST_TWO;
    private long iteration;

    ExplorationService(CatalogService catalogs, ResultsService results, RunSelection selection) {
        this.catalogs = catalogs;
        this.results = results;
        this.selection = selection;
    }

    /** Selects runs of the window's results, and shows them in the Explore perspective. */
    void open(IWorkbenchPage page, List<RunRecord> runs) {
        if (!runs.isEmpty()) {
            followed = List.of();
            if (!runs.equals(selection.runs())) {
                selection.select(runs);
            }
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

    @Override
    public void dispose() {
        reruns.abandon();
    }

    /** Reruns newly selected runs, but only while the Explore perspective is active. */
    void follow(IWorkbenchPage page) {
        if (Perspectives.isActive(page, Perspectives.EXPLORE)
                && !selection.runs().isEmpty()
                && selection.runs() != followed) {
            followed = selection.runs();
            show(ExploredRuns.of(
                    catalogs.withFolders(), results.results(), results.file().orElseThrow(), followed));
        }
    }

    /** A worker that {@link #cancel} and {@link #isBusy} cover until the widget is disposed. */
    SerialJob worker(Widget owner, String name) {
        SerialJob worker = new SerialJob(name, this::notifyListeners);
        workers.add(worker);
        owner.addDisposeListener(event -> {
            worker.abandon();
            workers.remove(worker);
        });
        return worker;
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
    String placeholder(String purpose) {
        if (subject.isEmpty()) {
            return purpose + "\nPress Solve, or double-click a run in the Results table.";
        }
        return reruns.isBusy() ? "Rerunning…" : warning();
    }

    /** Why the figures may not match the stored runs; empty if they do. */
    String warning() {
        return Stream.concat(
                        exploration.stream().flatMap(known -> known.warnings().stream()), Stream.of(reruns.failure()))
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
        notifyListeners();
    }

    void focusOn(RunRecord run) {
        ExploredRuns before = subject.orElseThrow();
        if (before.sharesFunction(run)
                && run.identity().n() <= 2
                && reruns.failure().isEmpty()) {
            subject = Optional.of(before.focusedOn(run));
            notifyListeners();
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
        notifyListeners();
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
                    notifyListeners();
                })));
        notifyListeners();
    }
}
