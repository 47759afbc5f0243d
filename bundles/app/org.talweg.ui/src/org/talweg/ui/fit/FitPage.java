package org.talweg.ui.fit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.talweg.analysis.CsvExport;
import org.talweg.core.ContentCache;
import org.talweg.core.FileAccess;
import org.talweg.data.DataFile;
import org.talweg.fit.FitReport;
import org.talweg.fit.model.Settings;
import org.talweg.ui.common.FileDialogs;
import org.talweg.ui.common.Messages;
import org.talweg.ui.common.jobs.UiThread;
import org.talweg.ui.common.services.CatalogService;
import org.talweg.ui.common.services.DocumentService;
import org.talweg.ui.common.widgets.Controls;

/** The widgets of a Fit editor. Every change of a setting fits again, in the background. */
final class FitPage {
    private static final int TYPING_DELAY_MILLISECONDS = 350;

    private final FitInput input;
    private final CatalogService catalogs;

    /** Keeps the table from being parsed again for each change of the model. */
    private final ContentCache<List<Object>, DataFile> tables = new ContentCache<>();

    private final Composite side;
    private final FitForm form;
    private final FitOutput output;
    private final List<Button> fitButtons = new ArrayList<>();
    private final Runnable refit = this::fit;
    private Optional<FitJob> latest = Optional.empty();
    private boolean isNew;

    FitPage(Composite parent, FitInput input, IWorkbenchPage page) {
        this.input = input;
        catalogs = page.getWorkbenchWindow().getService(CatalogService.class);
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        side = new Composite(sash, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(6, 6).applyTo(side);
        Composite sources = buttonRow();
        Controls.button(
                sources, "Open Table…", "CSV, text in columns, xlsx or NIST StRD", () -> FitEditors.askAndOpen(page));
        Controls.button(
                sources, "Paste Table", "Cells that you have copied from a spreadsheet", () -> FitEditors.paste(page));
        Controls.button(sources, "Reload", "Read the file again", refit);
        form = new FitForm(side, this::fitSoon);
        output = new FitOutput(side, sash);
        Composite uses = buttonRow();
        fitButtons.add(Controls.button(
                uses, "Save Residuals…", "Write the fitted values and residuals as CSV", this::saveResiduals));
        fitButtons.add(Controls.button(uses, "Copy Command", "The same fit on the command line", this::copyCommand));
        fitButtons.add(Controls.button(uses, "Compare Solvers", "Open an experiment on this fit", () -> compare(page)));
        sash.setWeights(9, 11);
        isNew = input.storedSettings().isEmpty();
        form.show(input.storedSettings().orElse(Settings.NONE));
        side.addListener(SWT.Dispose, event -> latest.ifPresent(Job::cancel));
        output.showError("");
        fit();
    }

    void setFocus() {
        form.setFocus();
    }

    private Composite buttonRow() {
        Composite row = new Composite(side, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).applyTo(row);
        return row;
    }

    private void fitSoon() {
        isNew = false;
        input.store(form.settings());
        cancelFit();
        side.getDisplay().timerExec(TYPING_DELAY_MILLISECONDS, refit);
    }

    private void cancelFit() {
        latest.ifPresent(Job::cancel);
        latest = Optional.empty();
        fitButtons.forEach(button -> button.setEnabled(false));
        output.showBusy();
    }

    private void fit() {
        if (side.isDisposed()) {
            return;
        }
        cancelFit();
        Display display = side.getDisplay();
        FitJob job = new FitJob(catalogs.declared(), tables, input.file(), form.settings());
        latest = Optional.of(job);
        job.addJobChangeListener(IJobChangeListener.onDone(event -> UiThread.post(display, () -> finished(job))));
        job.schedule();
    }

    private void finished(FitJob job) {
        if (side.isDisposed() || !latest.equals(Optional.of(job))) {
            return;
        }
        job.data().ifPresent(data -> form.offer(data.table()));
        if (isNew && job.data().isPresent()) {
            form.show(Settings.suggestedFor(job.data().get()));
            fitSoon();
        } else if (!job.getResult().isOK() || job.fit().isEmpty()) {
            output.showError(job.getResult().isOK() ? job.error() : "the fit was stopped; Reload starts it again");
        } else {
            job.contents().ifPresent(output::show);
            fitButtons.forEach(button -> button.setEnabled(true));
        }
    }

    private void saveResiduals() {
        Path suggestion = input.file().resolveSibling(input.getName().replaceFirst("\\.[^.]*$", "") + "-residuals.csv");
        latest.flatMap(FitJob::fit)
                .ifPresent(fit -> FileDialogs.askWhereToSave(
                                "Save Residuals", FileDialogs.outsideHiddenFolder(suggestion), ".csv")
                        .ifPresent(file -> Messages.attemptInBackground(
                                "Saving " + file.getFileName(),
                                "Cannot Save",
                                () -> FileAccess.replace(file, CsvExport.ofCells(FitReport.residuals(fit))))));
    }

    private void copyCommand() {
        Clipboard clipboard = new Clipboard(side.getDisplay());
        clipboard.setContents(
                new Object[] {form.settings().command(input.file())}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }

    private void compare(IWorkbenchPage page) {
        page.getWorkbenchWindow()
                .getService(DocumentService.class)
                .openNew(page, SolverComparison.of(input.file(), form.settings()));
    }
}
