package org.talweg.ui.fit;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.talweg.figure.Figure;
import org.talweg.fit.FitFigures;
import org.talweg.fit.FitReport;
import org.talweg.fit.search.Fit;
import org.talweg.ui.common.Messages;
import org.talweg.ui.common.chart.FigureChart;
import org.talweg.ui.common.theme.Palette;
import org.talweg.ui.common.widgets.StyledTextPane;
import org.talweg.ui.common.widgets.TextTable;

/** A fit's numbers under its settings, and its pictures beside them. */
final class FitOutput {
    private final StyledTextPane message;
    private final TextTable estimates;
    private final TextTable correlations;
    private final FigureChart curve;
    private final FigureChart residuals;

    /** A fit with its figures, which evaluate the model and so are not made on the UI thread. */
    record Contents(Fit fit, Figure curve, Figure residuals) {
        static Contents of(Fit fit) {
            return new Contents(fit, FitFigures.curve(fit), FitFigures.residuals(fit));
        }
    }

    FitOutput(Composite under, Composite beside) {
        SashForm numbers = new SashForm(under, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(numbers);
        message = new StyledTextPane(numbers);
        TabFolder tabs = new TabFolder(numbers, SWT.TOP);
        estimates = table(tabs, "Parameters");
        correlations = table(tabs, "Correlations");
        numbers.setWeights(1, 2);
        SashForm pictures = new SashForm(beside, SWT.VERTICAL);
        curve = chart(pictures);
        residuals = chart(pictures);
        pictures.setWeights(2, 1);
    }

    private static TextTable table(TabFolder tabs, String title) {
        TextTable table = new TextTable(tabs, SWT.MULTI);
        TabItem tab = new TabItem(tabs, SWT.NONE);
        tab.setText(title);
        tab.setControl(table.control());
        return table;
    }

    private static FigureChart chart(Composite parent) {
        Composite frame = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(4, 4).spacing(0, 2).applyTo(frame);
        Label title = new Label(frame, SWT.NONE);
        title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        GridDataFactory.fillDefaults().applyTo(title);
        FigureChart chart = new FigureChart(frame, title);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(chart);
        return chart;
    }

    void showBusy() {
        message.clear();
        message.append("Fitting…", SWT.NORMAL);
    }

    /** Clears the last fit too, so that its numbers are not taken for the answer to the new settings. */
    void showError(String error) {
        message.clear();
        message.append(Messages.sentence(error), SWT.NORMAL, Palette.ERROR);
        estimates.show(List.of(), List.of());
        correlations.show(List.of(), List.of());
        curve.show(Figure.empty("The curve appears here once the model can be fitted."));
        residuals.show(Figure.empty(""));
    }

    void show(Contents contents) {
        Fit fit = contents.fit();
        message.clear();
        fit.warnings().forEach(warning -> message.append(warning + "\n", SWT.NORMAL, Palette.WARNING));
        message.append(FitReport.summary(fit), SWT.NORMAL);
        fill(estimates, FitReport.estimates(fit));
        fill(correlations, FitReport.correlations(fit));
        curve.show(contents.curve());
        residuals.show(contents.residuals());
    }

    private static void fill(TextTable table, List<List<String>> rows) {
        table.show(rows.getFirst(), rows.subList(1, rows.size()));
    }
}
