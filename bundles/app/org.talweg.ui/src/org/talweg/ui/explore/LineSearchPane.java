package org.talweg.ui.explore;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.talweg.explore.ExploredRuns;
import org.talweg.explore.History;
import org.talweg.explore.Inspection;
import org.talweg.explore.LineFigure;
import org.talweg.explore.LineInspector;
import org.talweg.ui.common.jobs.SerialJob;

/** Keeps the inspection in step with the run in focus and the iteration. */
final class LineSearchPane {
    private final ExplorationService explorer;
    private final ExplorePane pane;
    private final SerialJob worker;
    private final Combo runs;
    private final Button allTrials;
    private Optional<History> inspected = Optional.empty();
    private long inspectedAt;
    private Optional<Inspection> inspection = Optional.empty();

    LineSearchPane(Composite parent, ExplorationService explorer) {
        this.explorer = explorer;
        pane = new ExplorePane(parent);
        pane.hideTitle();
        worker = explorer.worker(parent, "Inspecting a line search");
        runs = new Combo(pane.bar(), SWT.READ_ONLY);
        runs.setToolTipText("The run whose line search is shown");
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(runs);
        runs.addListener(
                SWT.Selection,
                event -> explorer.subject()
                        .ifPresent(subject -> explorer.focusOn(subject.runs().get(runs.getSelectionIndex()))));
        IterationBar.addSpinner(pane.bar(), explorer);
        allTrials = new Button(pane.bar(), SWT.CHECK);
        allTrials.setText("All trials");
        allTrials.setToolTipText("Also show the trials that lie far from the step taken");
        allTrials.addListener(SWT.Selection, event -> update());
        ExplorePane.inRow(pane.bar());
        explorer.watch(parent, this::update);
    }

    Control runChoice() {
        return runs;
    }

    private void update() {
        String[] labels = explorer.subject().stream()
                .flatMap(subject -> subject.runs().stream().map(subject::label))
                .toArray(String[]::new);
        if (!Arrays.equals(labels, runs.getItems())) {
            runs.setItems(labels);
        }
        runs.setEnabled(labels.length > 0);
        explorer.subject().ifPresent(subject -> runs.select(subject.runs().indexOf(subject.focus())));
        Optional<History> focus = explorer.focus();
        if (focus.filter(history -> history.lastSearch() > 0).isPresent()) {
            inspect(explorer.subject().orElseThrow(), focus.orElseThrow());
            return;
        }
        worker.abandon();
        inspected = Optional.empty();
        pane.showText(focus.map(history -> history.run().identity().solver()
                        + (history.run().identity().lineSearch().isEmpty()
                                ? " takes its steps without a line search of the catalogue."
                                : " ended before its first line search did."))
                .orElseGet(() -> explorer.placeholder("The trial steps of each line search appear here.")));
    }

    private void inspect(ExploredRuns subject, History history) {
        long iteration = Math.clamp(explorer.iteration(), 1, history.lastSearch());
        boolean sameRun = inspected.filter(before -> before == history).isPresent();
        if (!sameRun || iteration != inspectedAt) {
            inspection = inspection.filter(before -> sameRun);
            inspected = Optional.of(history);
            inspectedAt = iteration;
            worker.start((cancelled, onUiThread) -> {
                Inspection found = LineInspector.inspect(subject.replays().apply(history.run()), iteration, cancelled);
                onUiThread.accept(() -> inspection = Optional.of(found));
            });
        }
        if (inspection.isEmpty() || !worker.failure().isEmpty()) {
            pane.showText(worker.isBusy() ? "Rerunning…" : worker.failure());
            return;
        }
        Inspection shown = inspection.orElseThrow();
        pane.show(
                LineFigure.of(
                        shown, subject.label(history.run()), subject.style(history.run()), allTrials.getSelection()),
                "Iteration " + shown.iteration() + (shown.iteration() == history.lastSearch() ? ", its last. " : ". ")
                        + shown.summary(),
                history.mismatch().isPresent() ? "This rerun no longer matches the stored run." : "");
    }
}
