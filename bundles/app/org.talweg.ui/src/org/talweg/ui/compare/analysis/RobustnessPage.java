package org.talweg.ui.compare.analysis;

import java.util.Locale;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.services.IServiceLocator;
import org.talweg.analysis.Criteria;
import org.talweg.analysis.Robustness;
import org.talweg.figure.Tabulation;
import org.talweg.results.Results;
import org.talweg.ui.common.jobs.BackgroundUpdater;
import org.talweg.ui.common.services.CatalogService;
import org.talweg.ui.common.services.ResultsService;
import org.talweg.ui.common.theme.Icons;
import org.talweg.ui.common.widgets.Controls;
import org.talweg.ui.compare.services.ComparisonService;
import org.talweg.ui.compare.services.ExperimentLauncher;

/** The contents of the {@link RobustnessView}. */
final class RobustnessPage {
    private static final int MILLISECONDS_BETWEEN_UPDATES = 250;

    private final CatalogService catalogs;
    private final ResultsService results;
    private final ComparisonService comparisons;
    private final ExperimentLauncher launcher;
    private final Button check;
    private final Button stop;
    private final ConclusionPane pane;
    private final VariationsDialog settings;
    private final BackgroundUpdater<Tabulation> background;
    private Optional<RobustnessJob> job = Optional.empty();
    private boolean running;

    RobustnessPage(Composite parent, IServiceLocator services) {
        catalogs = services.getService(CatalogService.class);
        results = services.getService(ResultsService.class);
        comparisons = services.getService(ComparisonService.class);
        launcher = services.getService(ExperimentLauncher.class);

        GridLayoutFactory.fillDefaults().margins(4, 4).spacing(4, 4).applyTo(parent);
        settings = new VariationsDialog(parent.getShell(), catalogs);
        Composite bar = new CriteriaBar(parent, comparisons).control();
        check = Controls.button(bar, "Check Robustness", "Repeat the experiment under each variation", this::check);
        check.setImage(Icons.get("run"));
        stop = Controls.button(
                bar, "Stop", "Stop; the repeats that are complete are kept", () -> job.ifPresent(Job::cancel));
        Controls.button(bar, "Variations…", "Choose the starts, scales, noise and line searches", settings::open);
        pane = new ConclusionPane(parent);
        background = new BackgroundUpdater<>(parent, this::showRanking);
        parent.addDisposeListener(event -> job.ifPresent(RobustnessJob::cancelAndWait));
        comparisons.watch(parent, this::update);
        launcher.watch(parent, this::update);
    }

    /** Begins a check, if one can begin; otherwise the page says why not. */
    void check() {
        if (check.isEnabled()) {
            RobustnessJob started = new RobustnessJob(
                    catalogs.withFolders(),
                    results.results().experiment(),
                    results.file().orElseThrow(),
                    settings.variations());
            job = Optional.of(started);
            started.schedule();
            poll(started);
        }
    }

    void setFocus() {
        if (!check.setFocus()) {
            pane.setFocus();
        }
    }

    private void poll(RobustnessJob started) {
        if (!check.isDisposed()) {
            running = started.getState() != Job.NONE;
            update();
            if (running) {
                check.getDisplay().timerExec(MILLISECONDS_BETWEEN_UPDATES, () -> poll(started));
            }
        }
    }

    private Optional<RobustnessJob> finished() {
        return job.filter(last -> !running && last.checks(results));
    }

    private void update() {
        boolean ready = results.file().isPresent() && !launcher.isRunning();
        check.setEnabled(ready && !running);
        stop.setEnabled(running);
        if (running) {
            pane.showText(job.orElseThrow().progress());
        } else if (finished().isEmpty()) {
            pane.showText((ready ? "" : "Run an experiment first. ")
                    + "Check Robustness repeats the experiment with more starts, scaled objectives,"
                    + " noise and other line searches,"
                    + " and shows where the ranking of its solvers changes.");
        } else {
            RobustnessJob last = finished().orElseThrow();
            SequencedMap<String, Results> repeats = last.repeats();
            Criteria criteria = comparisons.criteria();
            if (repeats.isEmpty()) {
                pane.showText(String.join("\n", last.notes()));
            } else {
                background.request(() -> new Robustness(repeats, criteria).table());
            }
        }
    }

    private void showRanking(Tabulation table) {
        finished()
                .ifPresent(last -> pane.show(
                        table.notes().getFirst(),
                        Stream.of(
                                        table.notes().stream().skip(1),
                                        Stream.of("Cells: " + table.title().toLowerCase(Locale.ROOT) + "."),
                                        last.notes().stream())
                                .flatMap(notes -> notes)
                                .toList(),
                        table));
    }
}
