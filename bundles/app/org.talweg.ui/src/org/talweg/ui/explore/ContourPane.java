package org.talweg.ui.explore;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.talweg.explore.ContourFigure;
import org.talweg.explore.Exploration;
import org.talweg.explore.Extent;
import org.talweg.ui.common.jobs.SerialJob;

/** Keeps the contours in step with the explored runs, the zoom and the shape of the chart. */
final class ContourPane {
    /** The contours are redrawn when the plot's shape is off by more than this share. */
    private static final double TOLERATED_DISTORTION = 0.03;

    private final ExplorationService explorer;
    private final ExplorePane pane;
    private final SerialJob worker;
    private final Button zoom;
    private Optional<Exploration> source = Optional.empty();
    private Optional<Extent> extent = Optional.empty();
    private Optional<ContourFigure> figure = Optional.empty();
    private double aspect = 1;

    /** New ticks can change the plot's shape again, so it is measured only once for each size and set of runs. */
    private boolean measured;

    ContourPane(Composite parent, ExplorationService explorer) {
        this.explorer = explorer;
        pane = new ExplorePane(parent);
        worker = explorer.worker(parent, "Drawing contours");
        zoom = new Button(pane.bar(), SWT.CHECK);
        zoom.setText("Follow");
        zoom.setToolTipText("Zoom in on the steps around the iteration, for the run chosen under Line Search");
        zoom.addListener(SWT.Selection, event -> update());
        ExplorePane.inRow(pane.bar());
        new PlaneBar(parent, explorer).control().moveBelow(pane.bar());
        pane.chart().addListener(SWT.Resize, event -> {
            measured = false;
            parent.getDisplay().asyncExec(() -> {
                if (!parent.isDisposed()) {
                    update();
                }
            });
        });
        explorer.watch(parent, this::update);
    }

    private void update() {
        if (explorer.exploration().isEmpty()) {
            worker.abandon();
            source = Optional.empty();
            figure = Optional.empty();
            pane.showText(explorer.placeholder("The solvers' paths appear here, over the contours of the function."));
            return;
        }
        if (figure.isEmpty()) {
            pane.showText(worker.failure().isEmpty() ? "Drawing the contours…" : worker.failure());
        }
        figure.ifPresent(drawn -> {
            pane.show(
                    drawn.at(explorer.iteration()),
                    drawn.caption(),
                    (explorer.warning() + " " + worker.failure()).strip());
            if (!measured && Math.abs(pane.chart().aspect() / aspect - 1) > TOLERATED_DISTORTION) {
                aspect = pane.chart().aspect();
            }
            measured = true;
        });
        redrawIfNeeded(explorer.exploration().orElseThrow());
    }

    private void redrawIfNeeded(Exploration exploration) {
        Extent wanted = explorer.focus()
                .filter(history -> zoom.getSelection())
                .map(history -> ContourFigure.near(exploration, history, explorer.iteration(), aspect))
                .orElseGet(() -> ContourFigure.whole(exploration, aspect));
        boolean sameRuns = source.filter(exploration::equals).isPresent();
        if (sameRuns && extent.filter(wanted::equals).isPresent()) {
            return;
        }
        source = Optional.of(exploration);
        extent = Optional.of(wanted);
        worker.start((cancelled, onUiThread) -> {
            ContourFigure drawn = ContourFigure.of(exploration, wanted, cancelled);
            onUiThread.accept(() -> {
                figure = Optional.of(drawn);
                measured &= sameRuns;
            });
        });
    }
}
