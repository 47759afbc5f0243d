package org.talweg.ui.compare.analysis;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.talweg.analysis.Comparison;
import org.talweg.analysis.FigureKind;
import org.talweg.figure.Figure;
import org.talweg.ui.common.chart.FigureChart;
import org.talweg.ui.common.jobs.BackgroundUpdater;
import org.talweg.ui.common.services.ResultsService;
import org.talweg.ui.common.theme.Palette;
import org.talweg.ui.compare.services.ComparisonService;

/** The figures of a comparison, of all solvers or of those whose runs are selected. */
public final class ProfileView extends ViewPart {
    public static final String ID = "org.talweg.ui.profile";

    private static final Plot FIRST = new Plot(FigureKind.PERFORMANCE_PROFILE, "");

    private Plot plot = FIRST;
    private Runnable redraw = () -> {};
    private Runnable focus = () -> {};

    private record Plot(FigureKind kind, String subject) {
        String label() {
            return switch (kind) {
                case LOG_RATIO -> "Ratio to " + subject;
                case SWEEP -> "Cost by " + subject;
                case SWEEP_SOLVED -> "Solved by " + subject;
                default -> kind.label();
            };
        }
    }

    private record Drawing(List<Plot> plots, Plot plot, Figure figure) {
        /** Falls back on the first plot where these results do not have the wanted one. */
        static Drawing of(Comparison comparison, Plot wanted) {
            List<Plot> plots = Stream.of(
                            FigureKind.PERFORMANCE_PROFILE,
                            FigureKind.DATA_PROFILE,
                            FigureKind.SWEEP,
                            FigureKind.SWEEP_SOLVED,
                            FigureKind.LOG_RATIO)
                    .flatMap(kind -> kind.subjects(comparison).stream().map(subject -> new Plot(kind, subject)))
                    .toList();
            return plots.contains(wanted)
                    ? new Drawing(plots, wanted, wanted.kind().of(comparison, wanted.subject()))
                    : new Drawing(
                            plots.isEmpty() ? List.of(FIRST) : plots,
                            FIRST,
                            FIRST.kind().of(comparison));
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        parent.setBackground(Palette.BACKGROUND.colour());
        parent.setBackgroundMode(SWT.INHERIT_DEFAULT);
        GridLayoutFactory.fillDefaults().margins(6, 4).spacing(0, 2).applyTo(parent);
        ComparisonService comparisons = getSite().getService(ComparisonService.class);
        CriteriaBar bar = new CriteriaBar(parent, comparisons);
        DropDown<Plot> plots = new DropDown<>(
                bar.control(),
                "The figure: a profile, a sweep, or the baseline's cost over another solver's",
                19,
                Plot::label,
                chosen -> {
                    plot = chosen;
                    redraw.run();
                });
        bar.addCostAndTolerance();
        Composite heading = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(heading);
        GridDataFactory.fillDefaults().applyTo(heading);
        Label title = new Label(heading, SWT.NONE);
        title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .applyTo(title);
        bar.addSameMinima(heading);
        FigureChart chart = new FigureChart(parent, title);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(chart);
        ResultsService results = getSite().getService(ResultsService.class);
        BackgroundUpdater<Drawing> background = new BackgroundUpdater<>(parent, drawing -> {
            plots.show(drawing.plots(), drawing.plot());
            chart.show(
                    results.file().isEmpty()
                            ? Figure.empty("Press Run in an experiment to fill this chart.")
                            : drawing.figure());
        });
        redraw = () -> {
            Supplier<Comparison> comparison = comparisons.comparison();
            Plot wanted = plot;
            background.request(() -> Drawing.of(comparison.get(), wanted));
        };
        focus = chart::setFocus;
        comparisons.watch(parent, redraw);
    }

    @Override
    public void setFocus() {
        focus.run();
    }
}
