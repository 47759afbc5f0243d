package org.talweg.ui.common.export;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.talweg.export.ExportResult;
import org.talweg.export.Format;
import org.talweg.export.drawing.Sheet;
import org.talweg.figure.Figure;
import org.talweg.ui.common.FileDialogs;
import org.talweg.ui.common.RecentFiles;

/** Saves the figure that a chart shows. */
public final class FigureDialog extends ExportDialog {
    private static final String SHOWN = FigureDialog.class.getName();
    private static final int LONGEST_NAME = 60;

    private final ShownFigure shown;

    /**
     * A figure as it is on the screen.
     *
     * @param figure the figure
     * @param aspect the plot's width over its height
     */
    public record ShownFigure(Figure figure, double aspect) {}

    private record FigureSource(Supplier<ShownFigure> shown) {}

    private FigureDialog(Shell parent, ShownFigure shown) {
        super(parent, "Save Figure", List.of(Format.PDF, Format.SVG), suggestion(shown.figure()), List.of());
        this.shown = shown;
    }

    /** Lets the user save what the control shows, from its context menu and from the File menu. Returns that menu. */
    public static Menu addSaveMenu(Control chart, Supplier<ShownFigure> shown) {
        chart.setData(SHOWN, new FigureSource(shown));
        Menu menu = new Menu(chart);
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText("Save Figure…");
        item.addListener(SWT.Selection, event -> openFor(chart));
        chart.setMenu(menu);
        return menu;
    }

    /** Opens the dialog for the chart with a figure that is nearest to the control, or says that there is none. */
    public static void openFor(Control control) {
        for (Control around = control; around != null; around = around.getParent()) {
            Optional<ShownFigure> found = figuresIn(around).findFirst();
            if (found.isPresent()) {
                new FigureDialog(control.getShell(), found.get()).open();
                return;
            }
        }
        MessageDialog.openInformation(control.getShell(), "Save Figure", "No chart shows a figure yet.");
    }

    private static Stream<ShownFigure> figuresIn(Control control) {
        if (!control.isVisible()) {
            return Stream.empty();
        }
        if (control.getData(SHOWN) instanceof FigureSource source) {
            return Stream.of(source.shown().get()).filter(one -> !one.figure().isEmpty());
        }
        return control instanceof Composite parent
                ? Arrays.stream(parent.getChildren()).flatMap(FigureDialog::figuresIn)
                : Stream.empty();
    }

    /** Named after the title, in the folder that was last worked in. */
    private static Path suggestion(Figure figure) {
        String name = figure.title().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        name = name.substring(0, Math.min(name.length(), LONGEST_NAME)).replaceAll("^-|-$", "");
        return FileDialogs.outsideHiddenFolder(RecentFiles.list().stream()
                .findFirst()
                .orElse(Path.of(System.getProperty("user.home"), "figure"))
                .resolveSibling(name.isEmpty() ? "figure" : name));
    }

    @Override
    protected Function<BooleanSupplier, ExportResult> prepare(Sheet sheet) {
        Format format = format();
        Sheet shaped = new Sheet(sheet.millimetres(), shown.aspect(), sheet.titled());
        return cancelled -> ExportResult.ofFigure(shown.figure(), format, shaped);
    }
}
