package org.talweg.ui.results;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.talweg.figure.Figure;
import org.talweg.results.Results;
import org.talweg.results.RunRecord;
import org.talweg.ui.Palette;
import org.talweg.ui.chart.FigureChart;
import org.talweg.ui.compare.Background;

/** A view of one figure that follows the results and the selection, under a row of choices. */
abstract class FigureView extends ViewPart {
    private @Nullable FigureChart chart;
    private @Nullable Background<Figure> background;

    /** Adds the view's choices with {@link #addChoice}. */
    abstract void createChoices(Composite bar);

    /** The figure with the present choices, to be made on any thread. */
    abstract Supplier<Figure> figure(Results results, List<RunRecord> selection);

    @Override
    public void createPartControl(Composite parent) {
        parent.setBackground(Palette.PAPER.colour());
        GridLayoutFactory.fillDefaults().margins(6, 4).spacing(0, 2).applyTo(parent);
        Composite bar = new Composite(parent, SWT.NONE);
        bar.setBackground(parent.getBackground());
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        Label title = new Label(bar, SWT.NONE);
        title.setBackground(parent.getBackground());
        title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .applyTo(title);
        createChoices(bar);
        GridLayoutFactory.fillDefaults()
                .numColumns(bar.getChildren().length)
                .spacing(4, 0)
                .applyTo(bar);
        FigureChart created = new FigureChart(parent, title);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(created);
        chart = created;
        background = new Background<>(parent, created::show);
        Session.get().watch(parent, this::redraw);
    }

    /** A drop-down list that begins at its first value. */
    final <T> void addChoice(Composite bar, String tip, List<T> values, Function<T, String> label, Consumer<T> chosen) {
        Combo combo = new Combo(bar, SWT.READ_ONLY);
        combo.setItems(values.stream().map(label).toArray(String[]::new));
        combo.select(0);
        combo.setToolTipText(tip);
        combo.addListener(SWT.Selection, event -> {
            chosen.accept(values.get(combo.getSelectionIndex()));
            redraw();
        });
    }

    private void redraw() {
        Session session = Session.get();
        Objects.requireNonNull(background)
                .request(
                        session.file().isEmpty()
                                ? () -> Figure.empty("Press Run in an experiment to fill this chart.")
                                : figure(session.results(), session.selection()));
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(chart).setFocus();
    }
}
