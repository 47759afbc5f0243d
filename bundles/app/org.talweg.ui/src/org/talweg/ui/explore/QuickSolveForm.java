package org.talweg.ui.explore;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Entry;
import org.talweg.catalog.Kind;
import org.talweg.explore.SolvedRuns;
import org.talweg.solve.RunVerdict;
import org.talweg.solve.SolveFields;
import org.talweg.solve.SolveResult;
import org.talweg.solve.SolveService;
import org.talweg.ui.common.jobs.SerialJob;
import org.talweg.ui.common.services.CatalogService;
import org.talweg.ui.common.theme.Icons;
import org.talweg.ui.common.theme.Palette;
import org.talweg.ui.common.widgets.Controls;
import org.talweg.ui.common.widgets.StyledTextPane;

/** The fields of Quick Solve, over its answer. Enter in any of them solves. */
final class QuickSolveForm {
    private static final int LISTED_AT_ONCE = 20;

    private final ExplorationService explorer;
    private final CatalogService catalogs;
    private final Composite form;
    private final SerialJob worker;
    private final Text function;
    private final Text size;
    private final Text start;
    private final Text solvers;
    private final Text lineSearch;
    private final Text tolerance;
    private final Button cancel;
    private final StyledTextPane output;
    private Optional<SolveResult> answer = Optional.empty();
    private List<Object> written = List.of();

    QuickSolveForm(Composite parent, ExplorationService explorer, CatalogService catalogs) {
        this.explorer = explorer;
        this.catalogs = catalogs;
        form = parent;
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(6, 6)
                .spacing(4, 4)
                .applyTo(form);
        worker = explorer.worker(form, "Solving");
        function = field("F&unction", "", "A formula such as (x - 1)^2 + exp(y) - y, or a problem of the catalogue", 3);
        function.setText("(1 - x)^2 + 100*(y - x^2)^2");
        picker("Choose a problem", () -> catalogs.withFolders().completeProblems(), id -> {
            function.setText(id);
            clearSizeAndStart();
        });
        size = field(
                "Si&ze",
                "the function's own",
                "The number of variables, for a formula in n or a problem that scales",
                1);
        start = field(
                "S&tart",
                "the function's own",
                "A number for each variable in the order of their appearance, or one for all",
                1);
        solvers = field(
                "Sol&vers",
                "",
                "Ids with any parameters, set off by commas: bfgs, lbfgs memory=3. Left empty: auto",
                2);
        solvers.setText("auto");
        picker(
                "Add a solver",
                () -> catalogs.withFolders().entries(Kind.SOLVER),
                id -> solvers.setText(
                        solvers.getText().isBlank() ? id : solvers.getText().strip() + ", " + id));
        lineSearch = field("&Line search", "each solver's own", "An id with any parameters: strong-wolfe c2=0.1", 1);
        picker("Choose a line search", () -> catalogs.withFolders().entries(Kind.LINE_SEARCH), lineSearch::setText);
        tolerance = field("Toleran&ce", "1e-6", "A run has converged when no component of the gradient is larger", 1);
        Composite buttons = new Composite(form, SWT.NONE);
        GridDataFactory.fillDefaults().span(3, 1).align(SWT.END, SWT.CENTER).applyTo(buttons);
        Controls.button(buttons, "Solve", "Run the solvers (Enter)", this::solve)
                .setImage(Icons.get("run"));
        cancel = Controls.button(buttons, "Cancel", "Stop solving and rerunning (Ctrl+.)", explorer::cancel);
        ExplorePane.inRow(buttons);
        output = new StyledTextPane(form);
        GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(1, 1).applyTo(output.control());
        explorer.watch(form, this::update);
    }

    Control firstField() {
        return function;
    }

    void solve() {
        SolveFields fields = new SolveFields(
                function.getText(),
                size.getText(),
                start.getText(),
                solvers.getText(),
                lineSearch.getText(),
                tolerance.getText());
        Catalog catalog = catalogs.withFolders();
        answer = Optional.empty();
        worker.start((cancelled, onUiThread) -> {
            SolveResult whole = SolveService.solve(
                    fields.toRequest(catalog),
                    cancelled,
                    (verdict, soFar) -> onUiThread.accept(() -> {
                        answer = Optional.of(soFar);
                        update();
                    }));
            // After Cancel nothing is rerun, since that would take as long again.
            if (!cancelled.getAsBoolean()) {
                onUiThread.accept(() -> explorer.show(SolvedRuns.of(whole)));
            }
        });
        explorer.clear();
    }

    private void clearSizeAndStart() {
        size.setText("");
        start.setText("");
    }

    private Text field(String label, String hint, String tip, int lines) {
        Label caption = new Label(form, SWT.NONE);
        caption.setText(label);
        Text text = new Text(form, SWT.BORDER | (lines > 1 ? SWT.MULTI | SWT.WRAP : SWT.SINGLE));
        text.setMessage(hint);
        text.setToolTipText(tip);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(1, lines > 1 ? lines * text.getLineHeight() : SWT.DEFAULT)
                .applyTo(text);
        text.addTraverseListener(event -> {
            if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
                event.doit = true;
            }
        });
        text.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.CR || event.keyCode == SWT.KEYPAD_CR) {
                event.doit = false;
                solve();
            }
        });
        return text;
    }

    /** A button beside the last field, which offers the catalogue's entries in a list that can be searched. */
    private void picker(String tip, Supplier<List<Entry>> entries, Consumer<String> chosen) {
        Control field = form.getChildren()[form.getChildren().length - 1];
        ((GridData) field.getLayoutData()).horizontalSpan = 1;
        Controls.button(form, "…", tip, () -> {
            ElementListSelectionDialog dialog = new ElementListSelectionDialog(
                    form.getShell(),
                    LabelProvider.createTextProvider(entry -> ((Entry) entry).id() + "  –  " + ((Entry) entry).name()));
            dialog.setTitle(tip);
            dialog.setMessage("Type the first letters of a word in its id or name.");
            dialog.setHelpAvailable(false);
            dialog.setSize(3 * LISTED_AT_ONCE, LISTED_AT_ONCE);
            dialog.setElements(entries.get().toArray());
            if (dialog.open() == Window.OK && dialog.getFirstResult() instanceof Entry entry) {
                chosen.accept(entry.id());
                field.setFocus();
            }
        });
    }

    private void update() {
        cancel.setEnabled(explorer.isBusy());
        List<Object> state = List.of(answer, worker.isBusy(), worker.failure(), showsOtherRuns());
        if (state.equals(written)) {
            return;
        }
        written = state;
        output.clear();
        if (showsOtherRuns()) {
            output.append("The charts show runs of your experiment.\n\n", SWT.ITALIC);
        }
        answer.ifPresent(this::write);
        if (worker.isBusy()) {
            output.append("Solving…", SWT.ITALIC);
        } else if (!worker.failure().isEmpty()) {
            output.append(worker.failure(), SWT.NORMAL, Palette.WARNING.colour());
        } else if (answer.isEmpty()) {
            output.append(
                    "Type a formula or choose a problem, and press Enter. "
                            + "To compare methods, list several solvers: bfgs, cg-prp, steepest-descent.",
                    SWT.NORMAL);
        }
    }

    private void write(SolveResult result) {
        Color warning = Palette.WARNING.colour();
        Stream.concat(
                        result.request().warnings("the field Line search").stream(),
                        result.differentMinimaWarning().stream())
                .forEach(text -> output.append("Warning: " + text + ".\n\n", SWT.NORMAL, warning));
        for (RunVerdict verdict : result.verdicts()) {
            boolean converged = verdict.converged();
            output.append(
                    (converged ? "✓ " : "✗ ") + verdict.run().identity().solver() + ": " + verdict.summary() + "\n",
                    SWT.BOLD,
                    converged ? Palette.GOOD.colour() : warning);
            if (converged) {
                output.append(verdict.point() + "\n", SWT.BOLD);
            }
            verdict.warnings().forEach(text -> output.append("Warning: " + text + ".\n", SWT.NORMAL, warning));
            output.append(
                    verdict.explanation()
                            + (converged || verdict.point().isEmpty() ? "" : "\nLowest seen: " + verdict.point())
                            + "\n\n",
                    SWT.NORMAL);
        }
    }

    private boolean showsOtherRuns() {
        return explorer.subject()
                .filter(subject -> !subject.results().experiment().isEmpty())
                .isPresent();
    }
}
