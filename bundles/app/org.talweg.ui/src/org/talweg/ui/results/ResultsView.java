package org.talweg.ui.results;

import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.part.ViewPart;
import org.talweg.core.Numbers;
import org.talweg.results.Results;
import org.talweg.results.RunRecord;
import org.talweg.ui.explore.Explorer;

/** The table of runs. Its selection steers the charts. */
public final class ResultsView extends ViewPart {
    public static final String ID = "org.talweg.ui.results";

    private @Nullable RunTable table;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().margins(4, 4).spacing(4, 4).applyTo(parent);
        Text filter = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        filter.setMessage("Filter by problem, solver, outcome or “failed”");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(filter);
        RunTable runs = new RunTable(parent, Session.get()::select);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(runs.control());
        ProgressBar progress = new ProgressBar(parent, SWT.SMOOTH);
        GridDataFactory.fillDefaults().applyTo(progress);
        Text detail = new Text(parent, SWT.READ_ONLY | SWT.WRAP | SWT.MULTI | SWT.V_SCROLL);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(1, 2 * detail.getLineHeight())
                .applyTo(detail);
        table = runs;
        runs.control()
                .addListener(
                        SWT.DefaultSelection,
                        event -> Explorer.get()
                                .open(getSite().getPage(), Session.get().selection()));

        filter.addModifyListener(event -> runs.setFilter(filter.getText()));
        Session.get().watch(parent, () -> {
            runs.show(Session.get().results().runs(), Session.get().selection());
            detail.setText(describe(Session.get()));
            showProgress(progress, Session.get());
        });
    }

    /** A run of this window has its bar in the editor. */
    private static void showProgress(ProgressBar progress, Session session) {
        boolean wanted = session.isFilledElsewhere();
        progress.setMaximum(Math.max(1, session.results().plannedRuns()));
        progress.setSelection(session.results().runs().size());
        if (progress.getVisible() != wanted) {
            progress.setVisible(wanted);
            ((GridData) progress.getLayoutData()).exclude = !wanted;
            progress.requestLayout();
        }
    }

    private static String describe(Session session) {
        Results results = session.results();
        List<RunRecord> selection = session.selection();
        if (session.file().isEmpty()) {
            return "No results yet. Press Run in an experiment, or open a .results file.";
        }
        if (selection.size() == 1) {
            return selection.getFirst().outcome().message();
        }
        if (selection.size() > 1) {
            return Numbers.count(selection.size(), "run") + " selected, " + converged(selection) + " converged.";
        }
        int done = results.runs().size();
        return session.file().get().getFileName() + ": " + (done < results.plannedRuns() ? done + " of " : "")
                + Numbers.count(results.plannedRuns(), "run") + ", " + converged(results.runs())
                + " converged. "
                + (session.news().isEmpty()
                        ? "Select runs to chart them; double-click one to explore it."
                        : session.news());
    }

    private static long converged(List<RunRecord> runs) {
        return runs.stream().filter(run -> run.outcome().converged()).count();
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(table).control().setFocus();
    }
}
