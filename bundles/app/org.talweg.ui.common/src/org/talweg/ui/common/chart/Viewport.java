package org.talweg.ui.common.chart;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.Range;
import org.talweg.figure.Figure;
import org.talweg.figure.Scale;

/** The part of a figure that a chart shows, and where its values lie in the plot. */
final class Viewport {
    /** The share of an axis that is added at its ends, so that a curve along an edge can be seen. */
    private static final double PADDING = 0.015;

    private static final double PADDING_FOR_DOTS = 0.04;
    /** Ticks have six digits, so a shorter span, relative to its place, could not be read. */
    private static final double SHORTEST_SPAN = 1e-4;
    /** Cairo's coordinates overflow beyond some millions of pixels. */
    private static final double FARTHEST_PIXEL = 1e6;

    private final Chart chart;
    private final IAxis across;
    private final IAxis up;
    private Figure figure = Figure.empty("");
    private Range xs = whole(figure.x());
    private Range ys = whole(figure.y());
    private Point size = new Point(1, 1);

    Viewport(Chart chart) {
        this.chart = chart;
        across = chart.getAxisSet().getXAxis(0);
        up = chart.getAxisSet().getYAxis(0);
        chart.getPlotArea()
                .getControl()
                .addListener(SWT.Resize, event -> size = chart.getPlotArea().getSize());
    }

    /** The zoom stays as long as the axes do. */
    void show(Figure shown) {
        boolean same = shown.x().equals(figure.x()) && shown.y().equals(figure.y());
        figure = shown;
        up.getTitle().setText(figure.y().label());
        set(same ? xs : whole(figure.x()), same ? ys : whole(figure.y()));
    }

    Figure figure() {
        return figure;
    }

    Figure.Axis xInView() {
        return cut(figure.x(), xs);
    }

    Figure.Axis yInView() {
        return cut(figure.y(), ys);
    }

    boolean isZoomed() {
        return length(xs) < length(whole(figure.x())) || length(ys) < length(whole(figure.y()));
    }

    void reset() {
        set(whole(figure.x()), whole(figure.y()));
    }

    /** Makes these pixels the whole plot. They may reach beyond it, to zoom out or to pan. */
    void zoomTo(double left, double top, double right, double bottom) {
        set(
                part(xs, left / size.x, right / size.x, whole(figure.x())),
                part(ys, 1 - bottom / size.y, 1 - top / size.y, whole(figure.y())));
    }

    /** Magnifies by the factor, leaving what is at that pixel in its place. */
    void magnify(double factor, int x, int y) {
        zoomTo(x - x / factor, y - y / factor, x + (size.x - x) / factor, y + (size.y - y) / factor);
    }

    Point size() {
        return size;
    }

    float x(double value) {
        return pixel((figure.x().scale().position(value) - xs.lower) / length(xs) * size.x);
    }

    float y(double value) {
        return pixel((ys.upper - figure.y().scale().position(value)) / length(ys) * size.y);
    }

    private void set(Range newXs, Range newYs) {
        xs = newXs;
        ys = newYs;
        across.getTick().setFormat(new TickFormat(figure.x(), length(xs)));
        up.getTick().setFormat(new TickFormat(figure.y(), length(ys)));
        across.setRange(xs);
        up.setRange(ys);
        chart.redraw();
    }

    private static Range part(Range now, double from, double to, Range whole) {
        double length = (to - from) * length(now);
        if (length >= length(whole)) {
            return whole;
        }
        double lower = Math.max(whole.lower, Math.min(now.lower + from * length(now), whole.upper - length));
        double shortest = SHORTEST_SPAN * Math.max(Math.abs(lower), SHORTEST_SPAN * length(whole));
        return length < shortest && length < length(now) ? now : new Range(lower, lower + length);
    }

    private Figure.Axis cut(Figure.Axis axis, Range range) {
        Scale scale = axis.scale();
        return length(range) < length(whole(axis))
                ? new Figure.Axis(axis.label(), scale, scale.value(range.lower), scale.value(range.upper), axis.names())
                : axis;
    }

    private Range whole(Figure.Axis axis) {
        double low = axis.scale().position(axis.min());
        double high = axis.scale().position(axis.max());
        boolean dots = figure.curves().stream().anyMatch(curve -> curve.mark() == Figure.Mark.DOTS);
        double padding = (dots ? PADDING_FOR_DOTS : PADDING) * (high - low);
        return new Range(low - padding, high + padding);
    }

    private static double length(Range range) {
        return range.upper - range.lower;
    }

    private static float pixel(double position) {
        return (float) Math.clamp(position, -FARTHEST_PIXEL, FARTHEST_PIXEL);
    }
}
