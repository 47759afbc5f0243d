package org.talweg.ui.common.chart;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.LineStyle;
import org.talweg.figure.CurveStyle;
import org.talweg.figure.Figure;
import org.talweg.ui.common.export.FigureDialog;
import org.talweg.ui.common.theme.Palette;

/**
 * Shows a {@link Figure}. SWTChart is given positions on linear axes, since its own logarithmic ones put nine ticks in
 * every decade and cannot label powers.
 */
public final class FigureChart extends Composite {

    static final int DOT_RADIUS = 3;

    private static final int PIXELS_BETWEEN_X_TICKS = 70;
    private static final int PIXELS_BETWEEN_Y_TICKS = 36;

    private final Label title;
    private final StackLayout stack = new StackLayout();
    private final Label emptyNote;
    private final Composite drawing;
    private final Chart chart;
    private final ChartLegend legend;
    private final AxisTitle xTitle;
    private final Viewport view;
    private final PlotInteraction interaction;
    private Figure shown = Figure.empty("");

    /** A chart that writes its figure's title into the given label. */
    public FigureChart(Composite parent, Label title) {
        super(parent, SWT.NONE);
        this.title = title;
        setLayout(stack);
        Composite empty = new Composite(this, SWT.NONE);
        empty.setLayout(new GridLayout());
        emptyNote = new Label(empty, SWT.WRAP | SWT.CENTER);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, true)
                .applyTo(emptyNote);

        drawing = new Composite(this, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(drawing);
        chart = new Chart(drawing, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(chart);
        view = new Viewport(chart);
        interaction = new PlotInteraction(chart.getPlotArea().getControl(), view);
        new ShapePainter(view).addTo(chart, interaction::paint);
        xTitle = new AxisTitle(drawing, chart.getPlotArea().getControl());
        GridDataFactory.fillDefaults().span(2, 1).applyTo(xTitle);
        legend = new ChartLegend(drawing, xTitle, this::draw);
        GridDataFactory.fillDefaults().applyTo(legend);
        legend.moveAbove(xTitle);
        chart.getAxisSet().getXAxis(0).getTitle().setVisible(false);
        chart.getTitle().setVisible(false);
        chart.getLegend().setVisible(false);
        Menu menu = FigureDialog.addSaveMenu(drawing, () -> new FigureDialog.ShownFigure(figureInView(), aspect()));
        Stream.of(chart, chart.getPlotArea().getControl(), legend).forEach(part -> part.setMenu(menu));
        interaction.addItems(menu);
        applyTheme();
        Palette.watch(this, () -> {
            applyTheme();
            draw();
        });
    }

    public void show(Figure figure) {
        shown = figure;
        draw();
    }

    /** The values under the pointer, as they are written beside it; empty if it is on no curve. */
    public String readOut() {
        return interaction.readOut();
    }

    @Override
    public boolean setFocus() {
        return stack.topControl == drawing ? chart.getPlotArea().getControl().forceFocus() : forceFocus();
    }

    private void applyTheme() {
        Stream.of(this, emptyNote.getParent(), emptyNote, drawing, chart, legend, xTitle)
                .forEach(control -> control.setBackground(Palette.BACKGROUND.colour()));
        emptyNote.setForeground(Palette.MUTED.colour());
        chart.getPlotArea().setBackground(Palette.BACKGROUND.colour());
        style(chart.getAxisSet().getXAxis(0), PIXELS_BETWEEN_X_TICKS);
        style(chart.getAxisSet().getYAxis(0), PIXELS_BETWEEN_Y_TICKS);
    }

    private void draw() {
        Figure figure = ScreenColours.apply(shown, legend.highlighted());
        boolean empty = figure.isEmpty();
        title.setText(empty ? "" : figure.title().replace("&", "&&"));
        title.setToolTipText(title.getText());
        emptyNote.setText(empty ? figure.title().replace("&", "&&") : "");
        chart.suspendUpdate(true);
        for (ISeries<?> series : chart.getSeriesSet().getSeries()) {
            chart.getSeriesSet().deleteSeries(series.getId());
        }
        // Bold curves, and then the first of the legend, are drawn on top.
        figure.curves().reversed().stream()
                .filter(curve -> !ShapePainter.draws(curve))
                .sorted(Comparator.comparing(curve -> curve.style().bold()))
                .forEach(curve -> add(curve, figure));
        view.show(figure);
        chart.suspendUpdate(false);
        interaction.clearHover();
        legend.show(figure.legend());
        xTitle.show(figure.x().label());
        stack.topControl = empty ? emptyNote.getParent() : drawing;
        layout(true, true);
        chart.redraw();
    }

    /** The figure that is shown. */
    public Figure figure() {
        return shown;
    }

    /** The figure with its axes cut to the zoom. */
    public Figure figureInView() {
        return new Figure(shown.title(), view.xInView(), view.yInView(), shown.curves(), shown.shapes());
    }

    /** The width of the plot over its height. */
    public double aspect() {
        org.eclipse.swt.graphics.Point size = chart.getPlotArea().getSize();
        return size.x > 0 && size.y > 0 ? (double) size.x / size.y : 1;
    }

    private void add(Figure.Curve curve, Figure figure) {
        // SWTChart needs an id that is neither blank nor taken.
        String id = curve.label().isBlank() || chart.getSeriesSet().getSeries(curve.label()) != null
                ? "#" + chart.getSeriesSet().getSeries().length
                : curve.label();
        ILineSeries<?> series = (ILineSeries<?>) chart.getSeriesSet().createSeries(ISeries.SeriesType.LINE, id);
        series.setXSeries(
                Arrays.stream(curve.x()).map(figure.x().scale()::position).toArray());
        series.setYSeries(
                Arrays.stream(curve.y()).map(figure.y().scale()::position).toArray());
        series.setLineColor(colour(curve.style()));
        boolean dots = curve.mark() == Figure.Mark.DOTS;
        series.setLineStyle(dots ? LineStyle.NONE : lineStyle(curve.style()));
        series.setSymbolSize(DOT_RADIUS);
        series.setLineWidth(lineWidth(curve.style()));
        series.setAntialias(SWT.ON);
        series.setSymbolColor(colour(curve.style()));
        series.setSymbolType(
                curve.mark() != Figure.Mark.LINE || curve.x().length == 1
                        ? ILineSeries.PlotSymbolType.CIRCLE
                        : ILineSeries.PlotSymbolType.NONE);
    }

    private static void style(IAxis axis, int pixelsBetweenTicks) {
        axis.getTitle().setFont(JFaceResources.getDefaultFont());
        axis.getTitle().setForeground(Palette.TEXT.colour());
        axis.getTick().setFont(JFaceResources.getDefaultFont());
        axis.getTick().setForeground(Palette.TEXT.colour());
        axis.getTick().setTickMarkStepHint(pixelsBetweenTicks);
        axis.getGrid().setForeground(Palette.GRID.colour());
        axis.getGrid().setStyle(LineStyle.SOLID);
    }

    static Color colour(CurveStyle style) {
        return Palette.of(style.rgb());
    }

    static int lineWidth(CurveStyle style) {
        return style.bold() ? 4 : 2;
    }

    static LineStyle lineStyle(CurveStyle style) {
        return switch (style.dash()) {
            case SOLID -> LineStyle.SOLID;
            case DASHED -> LineStyle.DASH;
            case DOTTED -> LineStyle.DOT;
            case DASH_DOT -> LineStyle.DASHDOT;
            case DASH_DOT_DOT -> LineStyle.DASHDOTDOT;
        };
    }
}
