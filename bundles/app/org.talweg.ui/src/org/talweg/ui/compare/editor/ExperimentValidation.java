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
import org.talweg.catalog.internal.CatalogInternals;
import org.talweg.experiment.ExperimentCopy;
import org.talweg.experiment.Finding;
import org.talweg.experiment.Plan;
import org.talweg.experiment.ProblemChoice;
import org.talweg.model.Experiment;
import org.talweg.model.ProblemSelection;
import org.talweg.ui.common.jobs.BackgroundUpdater;
import org.talweg.ui.common.services.CatalogService;

/**
 * Validates an experiment while it is edited. This is done off the UI thread, since files are decoded and formulas
 * compiled: first the problems' entries are looked up, which the forms need, and then the plan is made.
 */
final class ExperimentValidation {
    private static final int MILLISECONDS_UNTIL_SLOW = 400;

    private final Widget owner;
    private final Experiment experiment;
    private final CatalogService catalogs;
    private final Runnable onChange;
    private final BackgroundUpdater<Runnable> entryLookups;
    private final BackgroundUpdater<Runnable> plans;
    private final Runnable markSlow = this::markSlow;
    private Map<EObject, Entry> entries = Map.of();
    private Optional<Plan> plan = Optional.empty();
    private List<Finding> findings = List.of();
    private Optional<Consumer<Plan>> pendingRun = Optional.empty();
    /** Counts the changes, so that an answer to an earlier one is dropped. */
    private int revision;

    private boolean entriesCurrent;
    private boolean slow;

    ExperimentValidation(Widget owner, Experiment experiment, CatalogService catalogs, Runnable onChange) {
        this.owner = owner;
        this.experiment = experiment;
        this.catalogs = catalogs;
        this.onChange = onChange;
        entryLookups = new BackgroundUpdater<>(owner, Runnable::run);
        plans = new BackgroundUpdater<>(owner, Runnable::run);
    }

    /** Checks the experiment anew, with the files that it names as they are now. */
    void restart() {
        int asked = ++revision;
        ExperimentCopy snapshot = new ExperimentCopy(experiment);
        Catalog catalog = catalogs.withFolders();
        entriesCurrent = false;
        owner.getDisplay().timerExec(MILLISECONDS_UNTIL_SLOW, markSlow);
        entryLookups.request(() -> {
            Map<EObject, Entry> found = new HashMap<>();
            for (ProblemSelection selection : snapshot.experiment().getProblems()) {
                ProblemChoice.entry(selection, catalog)
                        .ifPresent(entry -> found.put(snapshot.original(selection), CatalogInternals.snapshot(entry)));
            }
            return unlessOutdated(asked, () -> {
                entries = found;
                entriesCurrent = true;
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
        pendingRun = Optional.of(action);
        restart();
    }

    /** Drops the action that {@link #whenRunnable} is waiting to call. */
    void cancelRun() {
        pendingRun = Optional.empty();
        onChange.run();
    }

    boolean isRunPending() {
        return pendingRun.isPresent();
    }

    /** Whether the check has taken long enough for the user to be told. */
    boolean isSlow() {
        return slow;
    }

    /** Whether the {@link #entry}s are those of the experiment as it stands. */
    boolean hasCurrentEntries() {
        return entriesCurrent;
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
        owner.getDisplay().timerExec(-1, markSlow);
        slow = false;
        plan = Optional.of(made);
        findings = made.findings().stream().map(snapshot::original).toList();
        Optional<Consumer<Plan>> action = pendingRun.filter(any -> made.isRunnable());
        pendingRun = Optional.empty();
        action.ifPresent(run -> run.accept(made));
    }

    private void markSlow() {
        if (!owner.isDisposed()) {
            slow = true;
            onChange.run();
        }
    }
}
