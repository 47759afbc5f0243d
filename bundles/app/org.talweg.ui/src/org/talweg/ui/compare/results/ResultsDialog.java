package org.talweg.ui.compare.results;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.ui.IWorkbenchWindow;
import org.talweg.analysis.Comparison;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import org.talweg.export.ExportRequest;
import org.talweg.export.ExportResult;
import org.talweg.export.FigureChoice;
import org.talweg.export.Format;
import org.talweg.export.Source;
import org.talweg.export.TableChoice;
import org.talweg.export.drawing.Sheet;
import org.talweg.ui.common.ConditionalHandler;
import org.talweg.ui.common.FileDialogs;
import org.talweg.ui.common.export.ExportDialog;
import org.talweg.ui.common.jobs.UiThread;
import org.talweg.ui.common.services.CatalogService;
import org.talweg.ui.common.services.ResultsService;
import org.talweg.ui.compare.services.ComparisonService;

/** Exports the results that the window shows, as {@code talweg export} does. */
public final class ResultsDialog extends ExportDialog {
    /** A longer list is slow to fill; any other subject can be typed. */
    private static final int MOST_LISTED_SUBJECTS = 300;

    private final CatalogService catalogs;
    private final Path file;
    private final Comparison comparison;
    private final List<Available> figures;
    private final Set<TableChoice> tables = new HashSet<>(TableChoice.USUAL);
    private TableChoice onlyTable = TableChoice.RUNS;
    private Available figure;
    private String subject = "";
    private long iteration = 1;

    private record Available(FigureChoice choice, List<String> subjects) {}

    /** The handler of File > Export. */
    public static final class Open extends ConditionalHandler {
        @Override
        protected boolean isEnabledIn(IWorkbenchWindow window) {
            return !window.getService(ResultsService.class).results().runs().isEmpty();
        }

        @Override
        protected void run(IWorkbenchWindow window) {
            open(window);
        }
    }

    private ResultsDialog(
            Shell parent, CatalogService catalogs, Path file, Comparison comparison, List<Available> figures) {
        super(
                parent,
                "Export",
                List.of(Format.values()),
                FileDialogs.outsideHiddenFolder(file.resolveSibling(Source.titleOf(file))),
                List.of(file));
        this.catalogs = catalogs;
        this.file = file;
        this.comparison = comparison;
        this.figures = figures;
        figure = figures.getFirst();
    }

    /** Opens once the comparison has been made, in the background. */
    private static void open(IWorkbenchWindow window) {
        Shell parent = window.getShell();
        CatalogService catalogs = window.getService(CatalogService.class);
        Path file = window.getService(ResultsService.class).file().orElseThrow();
        Supplier<Comparison> shown = window.getService(ComparisonService.class).comparison();
        Display display = parent.getDisplay();
        Job.create("Preparing the export", monitor -> {
                    Comparison comparison = shown.get();
                    List<Available> figures = FigureChoice.ALL.stream()
                            .map(choice ->
                                    new Available(choice, choice.subjects().apply(comparison)))
                            .filter(one -> !one.subjects().isEmpty()
                                    || comparison.rows().isEmpty())
                            .toList();
                    UiThread.post(display, () -> new ResultsDialog(parent, catalogs, file, comparison, figures).open());
                })
                .schedule();
    }

    @Override
    protected void createOptions(Composite form) {
        Label scope = row(form, "Covers", () -> true, parent -> new Label(parent, SWT.WRAP));
        boolean selected = comparison.selection().size() > 1;
        scope.setText(Numbers.count(comparison.solvers().size(), "solver") + " on "
                + Numbers.count(comparison.rows().size(), "problem")
                + (selected ? ", as selected under Results. " : ". ")
                + comparison.criteria().describe());
        createFigure(form);
        createTables(form);
    }

    private void createFigure(Composite form) {
        Combo kinds = row(form, "Figure", () -> format().isFigure(), parent -> new Combo(parent, SWT.READ_ONLY));
        figures.forEach(one -> kinds.add(one.choice().label()));
        kinds.select(0);
        Combo subjects = row(form, "Subject", this::hasSubject, parent -> new Combo(parent, SWT.DROP_DOWN));
        subjects.setToolTipText("The problem, the rival or the swept parameter");
        subjects.addModifyListener(event -> subject = subjects.getText());
        Spinner step = row(form, "Iteration", this::hasIteration, parent -> new Spinner(parent, SWT.BORDER));
        step.setValues(1, 1, Integer.MAX_VALUE, 0, 1, 10);
        step.addModifyListener(event -> iteration = step.getSelection());
        kinds.addListener(SWT.Selection, event -> {
            String before = subject;
            figure = figures.get(kinds.getSelectionIndex());
            subjects.setItems(
                    figure.subjects().stream().limit(MOST_LISTED_SUBJECTS).toArray(String[]::new));
            subjects.setText(
                    figure.subjects().contains(before)
                            ? before
                            : figure.subjects().stream().findFirst().orElse(""));
            updateRows();
        });
    }

    private boolean hasSubject() {
        return format().isFigure() && figure.subjects().stream().anyMatch(name -> !name.isEmpty());
    }

    private boolean hasIteration() {
        return format().isFigure() && figure.choice().traits().contains(FigureChoice.Trait.HAS_ITERATION);
    }

    private void createTables(Composite form) {
        Combo one = row(form, "Table", () -> format() == Format.CSV, parent -> new Combo(parent, SWT.READ_ONLY));
        TableChoice.ALL.forEach(table -> one.add(table.label()));
        one.select(TableChoice.ALL.indexOf(onlyTable));
        one.addListener(SWT.Selection, event -> onlyTable = TableChoice.ALL.get(one.getSelectionIndex()));
        Composite several = row(form, "Tables", this::hasTables, parent -> new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 2).applyTo(several);
        for (TableChoice table : TableChoice.ALL) {
            Button box = new Button(several, SWT.CHECK);
            box.setText(table.label());
            box.setSelection(tables.contains(table));
            box.addListener(SWT.Selection, event -> {
                if (!tables.remove(table)) {
                    tables.add(table);
                }
            });
        }
    }

    private boolean hasTables() {
        return format().isTabular() && format() != Format.CSV;
    }

    private List<TableChoice> chosenTables() {
        if (!hasTables()) {
            return format() == Format.CSV ? List.of(onlyTable) : List.of();
        }
        if (tables.isEmpty()) {
            throw new InputException("a table must be ticked");
        }
        return TableChoice.ALL.stream().filter(tables::contains).toList();
    }

    @Override
    protected Function<BooleanSupplier, ExportResult> prepare(Sheet sheet) {
        ExportRequest request = new ExportRequest(
                format(),
                Optional.of(figure.choice()).filter(choice -> format().isFigure()),
                new FigureChoice.Pick(
                        hasSubject() ? Optional.of(subject) : Optional.empty(),
                        hasIteration() ? OptionalLong.of(iteration) : OptionalLong.empty()),
                chosenTables(),
                sheet);
        return cancelled -> request.of(new Source(comparison, file, catalogs::withFolders, cancelled));
    }
}
