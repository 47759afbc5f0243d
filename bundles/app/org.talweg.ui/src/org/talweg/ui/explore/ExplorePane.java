package org.talweg.ui.explore;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.talweg.figure.Figure;
import org.talweg.ui.common.chart.FigureChart;
import org.talweg.ui.common.theme.Palette;

/** The contents of a view of the Explore perspective: a row of choices, a chart, and two lines that explain it. */
final class ExplorePane {

    private final Composite bar;
    private final Label title;
    private final FigureChart chart;
    private final Label caption;
    private Optional<Figure> shown = Optional.empty();

    ExplorePane(Composite parent) {
        GridLayoutFactory.fillDefaults().margins(6, 4).spacing(0, 2).applyTo(parent);
        bar = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        title = new Label(bar, SWT.NONE);
        title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .applyTo(title);
        chart = new FigureChart(parent, title);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(chart);
        parent.setBackground(chart.getBackground());
        parent.setBackgroundMode(SWT.INHERIT_DEFAULT);
        caption = new Label(parent, SWT.WRAP);
        caption.setText("\n");
        int twoLines = caption.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        GridDataFactory.fillDefaults().hint(1, twoLines).applyTo(caption);
    }

    /** Sets the children of a composite side by side. */
    static void inRow(Composite row) {
        GridLayoutFactory.fillDefaults()
                .numColumns(row.getChildren().length)
                .spacing(4, 0)
                .applyTo(row);
    }

    Composite bar() {
        return bar;
    }

    FigureChart chart() {
        return chart;
    }

    /** For a view whose choices say what the title would. */
    void hideTitle() {
        title.setVisible(false);
        GridDataFactory.swtDefaults().exclude(true).applyTo(title);
    }

    /** Shows a figure. A warning goes before its caption. */
    void show(Figure figure, String explanation, String warning) {
        if (shown.filter(figure::equals).isEmpty()) {
            shown = Optional.of(figure);
            chart.show(figure);
        }
        String text =
                figure.isEmpty() ? "" : (warning + " " + explanation).strip().replace("&", "&&");
        caption.setForeground(warning.isEmpty() ? Palette.TEXT.colour() : Palette.WARNING.colour());
        caption.setText(text);
        caption.setToolTipText(text);
    }

    void showText(String message) {
        show(Figure.empty(message), "", "");
    }
}
