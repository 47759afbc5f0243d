package org.talweg.ui.compare.results;

import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.part.ViewPart;
import org.talweg.core.Numbers;
import org.talweg.results.Results;
import org.talweg.results.RunRecord;
import org.talweg.ui.common.services.ResultsService;
import org.talweg.ui.common.services.RunSelection;
import org.talweg.ui.compare.services.ResultsLoader;

/** The table of runs. The charts follow its selection. */
public final class ResultsView extends ViewPart {
    public static final String ID = "org.talweg.ui.results";

    private @Nullable RunTable table;

    @Override
    public void createPartControl(Composite parent) {
        ResultsService shown = getSite().getService(ResultsService.class);
        ResultsLoader loader = getSite().getService(ResultsLoader.class);
        RunSelection selection = getSite().getService(RunSelection.class);
        getSite().setSelectionProvider(selection);
        GridLayoutFactory.fillDefaults().margins(4, 4).spacing(4, 4).applyTo(parent);
        Text filter = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        filter.setMessage("Filter by problem, solver, outcome or “failed”");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(filter);
        RunTable runs = new RunTable(parent, selection::select);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(runs.control());
        ProgressBar progress = new ProgressBar(parent, SWT.SMOOTH);
        GridDataFactory.fillDefaults().applyTo(progress);
        Text detail = new Text(parent, SWT.READ_ONLY | SWT.WRAP | SWT.MULTI | SWT.V_SCROLL);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(1, 2 * detail.getLineHeight())
                .applyTo(detail);
        table = runs;
        runs.control().addListener(SWT.DefaultSelection, event -> ExploreCommand.execute(getSite()));
        // SWT reports Enter by itself under GTK, which would go on to select only the row of the cursor.
        runs.control().addListener(SWT.KeyDown, event -> event.doit &= !(event.character == SWT.CR && Util.isGtk()));

        filter.addModifyListener(event -> runs.setFilter(filter.getText()));
        Runnable update = () -> {
            runs.show(shown.results().runs(), selection.runs());
            detail.setText(describe(shown, selection.runs(), loader.status()));
            showProgress(progress, shown.results(), loader.isBeingWrittenElsewhere());
        };
        selection.watch(parent, update);
        loader.watch(parent, update);
    }

    /** Only for a file that another program is writing. An experiment of this window has its bar in the editor. */
    private static void showProgress(ProgressBar progress, Results results, boolean wanted) {
        progress.setMaximum(Math.max(1, results.plannedRuns()));
        progress.setSelection(results.runs().size());
        if (progress.getVisible() != wanted) {
            progress.setVisible(wanted);
            ((GridData) progress.getLayoutData()).exclude = !wanted;
            progress.requestLayout();
        }
    }

    private static String describe(ResultsService shown, List<RunRecord> selection, String status) {
        Results results = shown.results();
        if (shown.file().isEmpty()) {
            return "No results yet. Press Run in an experiment, or open a .results file.";
        }
        if (selection.size() == 1) {
            return selection.getFirst().outcome().message();
        }
        if (selection.size() > 1) {
            return Numbers.count(selection.size(), "run") + " selected, " + converged(selection) + " converged.";
        }
        int done = results.runs().size();
        return shown.file().get().getFileName() + ": " + (done < results.plannedRuns() ? done + " of " : "")
                + Numbers.count(results.plannedRuns(), "run") + ", " + converged(results.runs())
                + " converged. "
                + (status.isEmpty() ? "Select runs to chart them; double-click one to explore it." : status);
    }

    private static long converged(List<RunRecord> runs) {
        return runs.stream().filter(run -> run.outcome().converged()).count();
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(table).control().setFocus();
    }
}
