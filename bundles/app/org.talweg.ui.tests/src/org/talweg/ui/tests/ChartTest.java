package org.talweg.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.ILineSeries;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.talweg.figure.CurveStyle;
import org.talweg.figure.Figure;
import org.talweg.figure.Scale;
import org.talweg.ui.common.chart.FigureChart;
import org.talweg.ui.common.theme.Palette;
import org.talweg.ui.common.theme.Theme;

/** A chart of 20 solvers, as on a small screen. Solver k falls from 10⁻ᵏ at 0 to a tenth of that at 100. */
@ExtendWith(CleanLog.class)
class ChartTest {
    private static final int SOLVERS = 20;

    private final Shell shell = new Shell(User.window(), SWT.NO_TRIM);
    private FigureChart figure;
    private Chart chart;
    private Control plot;

    private static String label(int solver) {
        return "a solver with a very long label, memory=" + solver;
    }

    @BeforeEach
    void showTheChart() {
        figure = new FigureChart(shell, new Label(shell, SWT.NONE));
        shell.setSize(520, 240);
        figure.setSize(520, 240);
        shell.open();
        figure.show(new Figure(
                "Twenty",
                new Figure.Axis("cost", Scale.LINEAR, 0, 100),
                new Figure.Axis("gap", Scale.LOG10, 1e-20, 1),
                IntStream.range(0, SOLVERS)
                        .mapToObj(k ->
                                new Figure.Curve(label(k), CurveStyle.number(k), new double[] {0, 100}, new double[] {
                                    StrictMath.pow(10, -k), StrictMath.pow(10, -k - 1)
                                }))
                        .toList()));
        User.settle();
        chart = User.visible(figure, Chart.class).getFirst();
        plot = chart.getPlotArea().getControl();
    }

    @AfterEach
    void close() {
        shell.dispose();
    }

    private static void mouse(Control control, int type, int x, int y) {
        Event event = new Event();
        event.x = x;
        event.y = y;
        event.button = 1;
        event.count = 1;
        control.notifyListeners(type, event);
    }

    private void mouseAt(int type, double cost, double exponent) {
        mouse(
                plot,
                type,
                chart.getAxisSet().getXAxis(0).getPixelCoordinate(cost),
                chart.getAxisSet().getYAxis(0).getPixelCoordinate(exponent));
    }

    private List<ILineSeries<?>> series() {
        return Arrays.stream(chart.getSeriesSet().getSeries())
                .<ILineSeries<?>>map(ILineSeries.class::cast)
                .toList();
    }

    private List<String> bold() {
        return series().stream()
                .filter(line -> line.getLineWidth() > 2)
                .map(ILineSeries::getId)
                .toList();
    }

    @Test
    void thePointerReadsTheNearestCurve() {
        mouseAt(SWT.MouseMove, 90, -7.9);
        assertEquals(label(7) + "\ncost: 100\ngap: 1e-8", figure.readOut());
        mouseAt(SWT.MouseExit, 90, -7.9);
        assertEquals("", figure.readOut());
    }

    @Test
    void aDraggedBoxFillsThePlotUntilADoubleClick() {
        mouseAt(SWT.MouseDown, 20, -5);
        mouseAt(SWT.MouseUp, 60, -15);
        assertEquals(20, chart.getAxisSet().getXAxis(0).getRange().lower, 1);
        assertEquals(60, chart.getAxisSet().getXAxis(0).getRange().upper, 1);
        assertEquals(-15, chart.getAxisSet().getYAxis(0).getRange().lower, 0.3);
        assertEquals(-5, chart.getAxisSet().getYAxis(0).getRange().upper, 0.3);
        Figure toSave = figure.figureInView();
        assertEquals(20, toSave.x().min(), 1);
        assertEquals(60, toSave.x().max(), 1);
        assertEquals(-15, StrictMath.log10(toSave.y().min()), 0.3);
        assertEquals(-5, StrictMath.log10(toSave.y().max()), 0.3);
        mouse(plot, SWT.MouseDoubleClick, 1, 1);
        assertEquals(figure.figure(), figure.figureInView());
        assertEquals(101.5, chart.getAxisSet().getXAxis(0).getRange().upper, 1e-9);
        assertEquals(-20.3, chart.getAxisSet().getYAxis(0).getRange().lower, 1e-9);
    }

    @Test
    void everySolverCanBePickedInALegendThatLeavesHalfTheWidth() {
        Control legend = User.visible(figure, Canvas.class).reversed().get(1);
        assertTrue(legend.getSize().x < figure.getSize().x / 2);
        Set<String> picked = new HashSet<>();
        for (int x = 10; x < legend.getSize().x; x += legend.getSize().x / 2) {
            for (int y = 2; y < legend.getSize().y; y += 10) {
                mouse(legend, SWT.MouseDown, x, y);
                assertTrue(bold().size() <= 1);
                picked.addAll(bold());
            }
        }
        assertEquals(SOLVERS, picked.size());
    }

    @Test
    void theDarkThemeReachesOpenChartsAndKeepsEveryCurveVisible() {
        try {
            Theme.DARK.choose();
            User.waitUntil("the theme is dark", Palette::isDark);
            assertEquals(Theme.DARK, Theme.chosen());
            Color paper = chart.getPlotArea().getBackground();
            assertTrue(luminance(paper) < 0.05);
            // The least contrast that WCAG 2.1 asks of graphics.
            series().forEach(line ->
                    assertTrue(luminance(line.getLineColor()) + 0.05 >= 3 * (luminance(paper) + 0.05), line::getId));
            User.visible(User.window(), Label.class)
                    .forEach(label -> assertTrue(luminance(label.getBackground()) < 0.1, label::getText));
        } finally {
            Theme.LIGHT.choose();
            User.waitUntil("the theme is light", () -> !Palette.isDark());
        }
        assertEquals(1, luminance(chart.getPlotArea().getBackground()), 1e-9);
    }

    private static double luminance(Color colour) {
        return 0.2126 * linear(colour.getRed())
                + 0.7152 * linear(colour.getGreen())
                + 0.0722 * linear(colour.getBlue());
    }

    private static double linear(int channel) {
        return StrictMath.pow((channel / 255.0 + 0.055) / 1.055, 2.4);
    }
}
