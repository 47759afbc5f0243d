package org.talweg.ui.papers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;
import org.talweg.reproduce.Paper;
import org.talweg.reproduce.RerunReport;
import org.talweg.reproduce.Schedule;
import org.talweg.reproduce.Verdict;
import org.talweg.ui.common.Messages;
import org.talweg.ui.common.UiStorage;
import org.talweg.ui.common.services.CatalogService;
import org.talweg.ui.common.services.DocumentService;
import org.talweg.ui.common.theme.Icons;
import org.talweg.ui.common.widgets.Controls;
import org.talweg.ui.common.widgets.TextTable;

/** The widgets of the Papers view. */
final class PapersPage {
    private static final int MILLISECONDS_BETWEEN_UPDATES = 200;
    private static final List<String> HEADINGS = List.of("Paper", "Hold", "Mixed", "Do not", "Untestable");

    private final CatalogService catalogs;
    private final List<Paper> papers;
    private final Map<String, RerunReport> reports = new HashMap<>();
    private final List<Button> rerunButtons = new ArrayList<>();
    private final Button full;
    private final Button cancel;
    private final Label status;
    private final TextTable list;
    private final ReportPane pane;
    private Optional<RerunJob> job = Optional.empty();

    PapersPage(Composite parent, List<Paper> papers, IWorkbenchPage page) {
        this.papers = papers;
        catalogs = page.getWorkbenchWindow().getService(CatalogService.class);
        GridLayoutFactory.fillDefaults().margins(4, 4).applyTo(parent);
        Composite bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(6).applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        rerunButtons.add(Controls.button(
                bar, "Rerun", "Run this paper's experiments, and judge its claims", () -> start(selected())));
        rerunButtons.getFirst().setImage(Icons.get("run"));
        rerunButtons.add(
                Controls.button(bar, "Rerun All", "Rerun every paper; this takes minutes", () -> start(papers)));
        cancel = Controls.button(
                bar, "Cancel", "Stop; finished papers keep their verdicts", () -> job.ifPresent(Job::cancel));
        cancel.setEnabled(false);
        Controls.button(bar, "Open Experiments", "Open copies of its experiments, to change and run", () -> open(page));
        full = new Button(bar, SWT.CHECK);
        full.setText("Largest sizes too");
        status = new Label(bar, SWT.RIGHT);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(status);

        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        list = new TextTable(sash, SWT.SINGLE);
        pane = new ReportPane(sash);
        sash.setWeights(3, 7);
        showList();
        list.control().select(0);
        showSelected();
        list.control().addListener(SWT.Selection, event -> showSelected());
        parent.addListener(SWT.Dispose, event -> job.ifPresent(Job::cancel));
    }

    void setFocus() {
        list.control().setFocus();
    }

    /** One paper, or none. */
    private List<Paper> selected() {
        return Arrays.stream(list.control().getSelectionIndices())
                .mapToObj(papers::get)
                .toList();
    }

    private Optional<RerunReport> reportOn(Paper paper) {
        return Optional.ofNullable(reports.get(paper.id()));
    }

    private void showList() {
        list.show(
                HEADINGS,
                papers.stream()
                        .map(paper -> Stream.concat(
                                        Stream.of(paper.id()),
                                        Arrays.stream(Verdict.values())
                                                .map(verdict -> reportOn(paper)
                                                        .map(report -> Long.toString(report.count(verdict)))
                                                        .orElse("")))
                                .toList())
                        .toList());
    }

    private void showSelected() {
        selected().forEach(paper -> reportOn(paper).ifPresentOrElse(pane::show, () -> pane.show(paper)));
    }

    private void start(List<Paper> chosen) {
        RerunJob started = new RerunJob(catalogs.withFolders(), chosen, full.getSelection());
        job = Optional.of(started);
        started.schedule();
        poll(started);
    }

    private void poll(RerunJob running) {
        if (status.isDisposed()) {
            return;
        }
        boolean ended = running.getResult() != null;
        for (RerunReport report : running.takeFinished()) {
            reports.put(report.paper().id(), report);
            showList();
            if (selected().contains(report.paper())) {
                showSelected();
            }
        }
        rerunButtons.forEach(button -> button.setEnabled(ended));
        cancel.setEnabled(!ended);
        status.setText(ended ? "" : running.progress());
        if (ended) {
            running.failure().ifPresent(message -> Messages.showError("Cannot Rerun the Paper", message));
        } else {
            status.getDisplay().timerExec(MILLISECONDS_BETWEEN_UPDATES, () -> poll(running));
        }
    }

    private void open(IWorkbenchPage page) {
        DocumentService documents = page.getWorkbenchWindow().getService(DocumentService.class);
        Path folder = UiStorage.folder().resolve("papers");
        Messages.attempt(
                "Cannot Open the Experiments",
                () -> selected()
                        .forEach(paper -> new Schedule(catalogs.withFolders(), paper, full.getSelection())
                                .saveExperiments(folder)
                                .reversed()
                                .forEach(file -> documents.open(page, file))));
    }
}
