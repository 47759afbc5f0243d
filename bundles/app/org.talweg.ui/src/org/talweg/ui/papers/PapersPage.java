package org.talweg.ui.papers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;
import org.osgi.framework.FrameworkUtil;
import org.talweg.reproduce.Paper;
import org.talweg.reproduce.RerunReport;
import org.talweg.reproduce.Schedule;
import org.talweg.reproduce.Verdict;
import org.talweg.ui.Documents;
import org.talweg.ui.Icons;
import org.talweg.ui.Installed;
import org.talweg.ui.TextTable;

/** The widgets of the Papers view. */
final class PapersPage {
    private static final int MILLISECONDS_BETWEEN_UPDATES = 200;
    private static final List<String> HEADINGS = List.of("Paper", "Hold", "Mixed", "Do not", "Untestable");

    private final List<Paper> papers;
    private final Map<String, RerunReport> reports = new HashMap<>();
    private final List<Button> starters = new ArrayList<>();
    private final Button full;
    private final Button cancel;
    private final Label status;
    private final TextTable list;
    private final ReportPane pane;
    private Optional<RerunJob> job = Optional.empty();

    PapersPage(Composite parent, List<Paper> papers, IWorkbenchPage workbench) {
        this.papers = papers;
        GridLayoutFactory.fillDefaults().margins(4, 4).applyTo(parent);
        Composite bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(6).applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        starters.add(
                button(bar, "Rerun", "Run this paper's experiments, and judge its claims", () -> start(selected())));
        starters.getFirst().setImage(Icons.get("run"));
        starters.add(button(bar, "Rerun All", "Rerun every paper; this takes minutes", () -> start(papers)));
        cancel = button(bar, "Cancel", "Stop; finished papers keep their verdicts", () -> job.ifPresent(Job::cancel));
        cancel.setEnabled(false);
        button(bar, "Open Experiments", "Open copies of its experiments, to change and run", () -> open(workbench));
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

    private static Button button(Composite bar, String text, String tip, Runnable action) {
        Button button = new Button(bar, SWT.PUSH);
        button.setText(text);
        button.setToolTipText(tip);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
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
        RerunJob started = new RerunJob(chosen, full.getSelection());
        job = Optional.of(started);
        started.schedule();
        follow(started);
    }

    private void follow(RerunJob running) {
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
        starters.forEach(button -> button.setEnabled(ended));
        cancel.setEnabled(!ended);
        status.setText(ended ? "" : running.progress());
        if (ended) {
            running.failure().ifPresent(message -> Documents.showError("Cannot Rerun the Paper", message));
        } else {
            status.getDisplay().timerExec(MILLISECONDS_BETWEEN_UPDATES, () -> follow(running));
        }
    }

    private void open(IWorkbenchPage workbench) {
        Path folder = Platform.getStateLocation(FrameworkUtil.getBundle(getClass()))
                .toPath()
                .resolve("papers");
        Documents.attempt(
                "Cannot Open the Experiments",
                () -> selected()
                        .forEach(paper -> new Schedule(Installed.withFolders(), paper, full.getSelection())
                                .saveExperiments(folder)
                                .reversed()
                                .forEach(file -> Documents.open(workbench, file))));
    }
}
