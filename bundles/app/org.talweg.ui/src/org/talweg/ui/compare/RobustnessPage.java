package org.talweg.ui.compare;

import java.util.Locale;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.talweg.analysis.Criteria;
import org.talweg.analysis.Robustness;
import org.talweg.figure.Tabulation;
import org.talweg.results.Results;
import org.talweg.ui.Icons;
import org.talweg.ui.results.Session;

/** The contents of the {@link RobustnessView}. */
final class RobustnessPage {
    private static final int MILLISECONDS_BETWEEN_UPDATES = 250;

    private final Button check;
    private final Button stop;
    private final FindingsPane pane;
    private final VariationsDialog settings;
    private final Background<Tabulation> background;
    private Optional<RobustnessJob> job = Optional.empty();
    private boolean running;

    RobustnessPage(Composite parent) {
        GridLayoutFactory.fillDefaults().margins(4, 4).spacing(4, 4).applyTo(parent);
        settings = new VariationsDialog(parent.getShell());
        Composite bar = CriteriaBar.create(parent);
        check = button(bar, "Check Robustness", "Repeat the experiment under each variation", this::check);
        check.setImage(Icons.get("run"));
        stop = button(bar, "Stop", "Stop; the repeats that are complete are kept", () -> job.ifPresent(Job::cancel));
        button(bar, "Variations…", "Choose the starts, scales, noise and line searches", settings::open);
        pane = new FindingsPane(parent);
        background = new Background<>(parent, this::showRanking);
        parent.addDisposeListener(event -> job.ifPresent(RobustnessJob::cancelAndWait));
        Session.get().watch(parent, this::update);
    }

    private static Button button(Composite bar, String text, String tip, Runnable action) {
        Button button = new Button(bar, SWT.PUSH);
        button.setText(text);
        button.setToolTipText(tip);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    /** Begins a check, if one can begin; otherwise the page says why not. */
    void check() {
        Session session = Session.get();
        if (check.isEnabled()) {
            RobustnessJob started = new RobustnessJob(
                    session.results().experiment(), session.file().orElseThrow(), settings.variations());
            job = Optional.of(started);
            started.schedule();
            follow(started);
        }
    }

    void setFocus() {
        if (!check.setFocus()) {
            pane.setFocus();
        }
    }

    private void follow(RobustnessJob started) {
        if (!check.isDisposed()) {
            running = started.getState() != Job.NONE;
            update();
            if (running) {
                check.getDisplay().timerExec(MILLISECONDS_BETWEEN_UPDATES, () -> follow(started));
            }
        }
    }

    private Optional<RobustnessJob> finished() {
        return job.filter(last -> !running && last.isOf(Session.get()));
    }

    private void update() {
        Session session = Session.get();
        boolean ready = session.file().isPresent() && !session.isRunning();
        check.setEnabled(ready && !running);
        stop.setEnabled(running);
        if (running) {
            pane.say(job.orElseThrow().progress());
        } else if (finished().isEmpty()) {
            pane.say((ready ? "" : "Run an experiment first. ")
                    + "Check Robustness repeats the experiment with more starts, scaled objectives,"
                    + " noise and other line searches,"
                    + " and shows where the ranking of its solvers changes.");
        } else {
            RobustnessJob last = finished().orElseThrow();
            SequencedMap<String, Results> repeats = last.repeats();
            Criteria criteria = session.criteria();
            if (repeats.isEmpty()) {
                pane.say(String.join("\n", last.notes()));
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
