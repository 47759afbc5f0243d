package org.talweg.ui.compare.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Widget;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Entry;
import org.talweg.experiment.ExperimentCopy;
import org.talweg.experiment.Finding;
import org.talweg.experiment.Plan;
import org.talweg.experiment.ProblemChoice;
import org.talweg.model.Experiment;
import org.talweg.model.ProblemSelection;
import org.talweg.ui.common.jobs.BackgroundUpdater;
import org.talweg.ui.common.services.CatalogService;

/**
 * What is known of an experiment that is being edited. It is found out off the UI thread, since files are decoded and
 * formulas compiled: first the problems' entries, which the forms need, and then the plan.
 */
final class ExperimentValidation {
    private static final int MILLISECONDS_UNNOTICED = 400;

    private final Widget owner;
    private final Experiment experiment;
    private final CatalogService catalogs;
    private final Runnable onChange;
    private final BackgroundUpdater<Runnable> surveys;
    private final BackgroundUpdater<Runnable> plans;
    private final Runnable admitDelay = this::admitDelay;
    private Map<EObject, Entry> entries = Map.of();
    private Optional<Plan> plan = Optional.empty();
    private List<Finding> findings = List.of();
    private Optional<Consumer<Plan>> waiting = Optional.empty();
    /** Counts the changes, so that an answer to an earlier one is dropped. */
    private int revision;

    private boolean surveyed;
    private boolean slow;

    ExperimentValidation(Widget owner, Experiment experiment, CatalogService catalogs, Runnable onChange) {
        this.owner = owner;
        this.experiment = experiment;
        this.catalogs = catalogs;
        this.onChange = onChange;
        surveys = new BackgroundUpdater<>(owner, Runnable::run);
        plans = new BackgroundUpdater<>(owner, Runnable::run);
    }

    /** Checks the experiment anew, with the files that it names as they are now. */
    void restart() {
        int asked = ++revision;
        ExperimentCopy snapshot = new ExperimentCopy(experiment);
        Catalog catalog = catalogs.withFolders();
        surveyed = false;
        owner.getDisplay().timerExec(MILLISECONDS_UNNOTICED, admitDelay);
        surveys.request(() -> {
            Map<EObject, Entry> found = new HashMap<>();
            for (ProblemSelection selection : snapshot.experiment().getProblems()) {
                ProblemChoice.entry(selection, catalog)
                        .ifPresent(entry -> found.put(snapshot.original(selection), entry.asSurveyed()));
            }
            return unlessOutdated(asked, () -> {
                entries = found;
                surveyed = true;
                plans.request(() -> {
                    Plan made = new Plan(snapshot.experiment(), catalog);
                    return unlessOutdated(asked, () -> accept(made, snapshot));
                });
            });
        });
        onChange.run();
    }

    /** Checks anew, and then hands over the plan unless it has an error. */
    void whenRunnable(Consumer<Plan> action) {
        waiting = Optional.of(action);
        restart();
    }

    /** Drops what {@link #whenRunnable} was given. */
    void giveUp() {
        waiting = Optional.empty();
        onChange.run();
    }

    boolean isAwaited() {
        return waiting.isPresent();
    }

    /** Whether the check has taken long enough for the user to be told. */
    boolean isSlow() {
        return slow;
    }

    /** Whether the {@link #entry}s are those of the experiment as it stands. */
    boolean isSurveyed() {
        return surveyed;
    }

    /** The last known entry of a problem selection. Asking it reads no file. */
    Optional<Entry> entry(EObject part) {
        return Optional.ofNullable(entries.get(part));
    }

    /** The last plan; none before the first check has ended. */
    Optional<Plan> plan() {
        return plan;
    }

    List<Finding> findings() {
        return findings;
    }

    private Runnable unlessOutdated(int asked, Runnable answer) {
        return () -> {
            if (asked == revision) {
                answer.run();
                onChange.run();
            }
        };
    }

    private void accept(Plan made, ExperimentCopy snapshot) {
        owner.getDisplay().timerExec(-1, admitDelay);
        slow = false;
        plan = Optional.of(made);
        findings = made.findings().stream().map(snapshot::original).toList();
        Optional<Consumer<Plan>> action = waiting.filter(any -> made.isRunnable());
        waiting = Optional.empty();
        action.ifPresent(waiter -> waiter.accept(made));
    }

    private void admitDelay() {
        if (!owner.isDisposed()) {
            slow = true;
            onChange.run();
        }
    }
}
