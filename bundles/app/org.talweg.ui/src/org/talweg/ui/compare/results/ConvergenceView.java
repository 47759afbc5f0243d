package org.talweg.ui.compare.results;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.talweg.analysis.ConvergenceFigure;
import org.talweg.analysis.ConvergenceFigure.Quantity;
import org.talweg.analysis.Cost;
import org.talweg.figure.Figure;
import org.talweg.results.Results;
import org.talweg.results.RunRecord;
import org.talweg.ui.common.chart.FigureChart;
import org.talweg.ui.common.jobs.BackgroundUpdater;
import org.talweg.ui.common.services.ResultsService;
import org.talweg.ui.common.services.RunSelection;
import org.talweg.ui.common.theme.Palette;
import org.talweg.ui.common.widgets.Controls;

/** The convergence curves of the selected runs. */
public final class ConvergenceView extends ViewPart {
    public static final String ID = "org.talweg.ui.convergence";

    private Quantity quantity = Quantity.VALUE;
    private Cost cost = Cost.EVALUATIONS;
    private @Nullable FigureChart chart;
    private @Nullable BackgroundUpdater<Figure> background;

    @Override
    public void createPartControl(Composite parent) {
        parent.setBackground(Palette.BACKGROUND.colour());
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
        background = new BackgroundUpdater<>(parent, created::show);
        getSite().getService(RunSelection.class).watch(parent, this::redraw);
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(chart).setFocus();
    }

    private void createChoices(Composite bar) {
        Controls.choice(
                bar,
                "What is plotted: its lowest value so far",
                List.of(Quantity.values()),
                Quantity::label,
                chosen -> {
                    quantity = chosen;
                    redraw();
                });
        Controls.choice(bar, "What it is plotted against", List.of(Cost.values()), Cost::label, chosen -> {
            cost = chosen;
            redraw();
        });
    }

    private void redraw() {
        Objects.requireNonNull(background).request(figure());
    }

    /** The figure of the present results, selection and choices, to be made on another thread. */
    private Supplier<Figure> figure() {
        ResultsService shown = getSite().getService(ResultsService.class);
        if (shown.file().isEmpty()) {
            return () -> Figure.empty("Press Run in an experiment to fill this chart.");
        }
        Results results = shown.results();
        List<RunRecord> selection = getSite().getService(RunSelection.class).runs();
        Quantity plotted = quantity;
        Cost against = cost;
        return () -> ConvergenceFigure.of(results, selection, plotted, against);
    }
}
