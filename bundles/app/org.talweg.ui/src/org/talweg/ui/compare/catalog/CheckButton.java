package org.talweg.ui.compare.catalog;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.talweg.catalog.Entry;
import org.talweg.checker.CheckReport;
import org.talweg.checker.Checker;
import org.talweg.ui.common.jobs.UiThread;
import org.talweg.ui.common.services.CatalogService;

/** Checks the selected entry in the background, and shows the report with its declaration. */
final class CheckButton {
    private final Button button;
    private final EntryText details;
    private final CatalogService catalogs;
    /** An entry is a new object once its plug-in is installed anew, so no report outlives its code. */
    private final Map<Entry, CheckReport> reports = new WeakHashMap<>();

    private final Map<Entry, Job> jobs = new HashMap<>();
    private Optional<Entry> selected = Optional.empty();

    CheckButton(Composite parent, EntryText details, CatalogService catalogs) {
        this.details = details;
        this.catalogs = catalogs;
        button = new Button(parent, SWT.PUSH);
        button.setText("Check");
        button.setToolTipText("Look for faults in the selected entry, and find which properties it has");
        button.setEnabled(false);
        GridDataFactory.fillDefaults().applyTo(button);
        button.addListener(SWT.Selection, event -> selected.ifPresent(this::startOrStop));
        button.addDisposeListener(event -> jobs.values().forEach(Job::cancel));
    }

    void select(Optional<Entry> entry) {
        selected = entry;
        button.setEnabled(entry.isPresent());
        button.setText(entry.filter(jobs::containsKey).isPresent() ? "Stop" : "Check");
        entry.ifPresent(this::show);
    }

    private void show(Entry entry) {
        if (jobs.containsKey(entry)) {
            details.showNote("Checking " + entry.id() + "…");
        } else {
            Optional.ofNullable(reports.get(entry))
                    .ifPresentOrElse(report -> details.show(entry, report), () -> details.show(entry));
        }
    }

    private void startOrStop(Entry entry) {
        Optional.ofNullable(jobs.remove(entry)).ifPresentOrElse(Job::cancel, () -> start(entry));
        select(selected);
    }

    private void start(Entry entry) {
        Display display = button.getDisplay();
        AtomicReference<Optional<CheckReport>> result = new AtomicReference<>(Optional.empty());
        Job job = Job.create("Checking " + entry.id(), monitor -> {
            CheckReport report =
                    new Checker(catalogs.withFolders(), Checker.DEFAULT_TIMEOUT, monitor::isCanceled).check(entry);
            result.set(monitor.isCanceled() ? Optional.empty() : Optional.of(report));
            return Status.OK_STATUS;
        });
        job.addJobChangeListener(IJobChangeListener.onDone(
                event -> UiThread.post(display, () -> finish(entry, job, result.get()))));
        jobs.put(entry, job);
        job.schedule();
    }

    private void finish(Entry entry, Job job, Optional<CheckReport> report) {
        if (!button.isDisposed() && jobs.remove(entry, job)) {
            report.ifPresent(present -> reports.put(entry, present));
            if (selected.equals(Optional.of(entry))) {
                select(selected);
            }
        }
    }
}
