package org.talweg.ui.common.chart;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.ICustomPaintListener;
import org.talweg.figure.Figure;
import org.talweg.figure.Shape;
import org.talweg.ui.common.theme.Palette;

/** Paints what SWTChart has no series for: a figure's shapes, paths and rings. */
final class ShapePainter {
    private static final int RING_RADIUS = 5;

    private final Viewport view;

    ShapePainter(Viewport view) {
        this.view = view;
    }

    /** Paints on the chart from now on, and has {@code topmost} paint after it. */
    void addTo(Chart chart, Consumer<GC> topmost) {
        addLayer(chart, true, this::paintUnder);
        addLayer(chart, false, this::paintOver);
        addLayer(chart, false, topmost);
    }

    static boolean draws(Figure.Curve curve) {
        return curve.mark() == Figure.Mark.PATH || curve.mark() == Figure.Mark.RINGS;
    }

    static void ring(GC gc, int x, int y) {
        gc.setLineStyle(SWT.LINE_SOLID);
        gc.setLineWidth(2);
        gc.drawOval(x - RING_RADIUS, y - RING_RADIUS, 2 * RING_RADIUS, 2 * RING_RADIUS);
    }

    private static void addLayer(Chart chart, boolean under, Consumer<GC> painter) {
        chart.getPlotArea().addCustomPaintListener(new ICustomPaintListener() {
            @Override
            public void paintControl(PaintEvent event) {
                event.gc.setAntialias(SWT.ON);
                painter.accept(event.gc);
            }

            @Override
            public boolean drawBehindSeries() {
                return under;
            }
        });
    }

    private void paintUnder(GC gc) {
        Color background = gc.getBackground();
        for (Shape shape : view.figure().shapes()) {
            if (shape instanceof Shape.Patch patch) {
                int left = Math.round(view.x(patch.left()));
                int top = Math.round(view.y(patch.top()));
                gc.setBackground(Palette.of(patch.rgb()));
                gc.fillRectangle(
                        left,
                        top,
                        Math.max(1, Math.round(view.x(patch.right())) - left),
                        Math.max(1, Math.round(view.y(patch.bottom())) - top));
            } else if (shape instanceof Shape.Hairline line) {
                gc.setForeground(Palette.of(line.rgb()));
                gc.setLineStyle(SWT.LINE_SOLID);
                gc.setLineWidth(1);
                stroke(gc, line.x(), line.y());
            }
        }
        gc.setBackground(background);
        for (Figure.Curve curve : view.figure().curves().reversed()) {
            if (curve.mark() == Figure.Mark.PATH) {
                gc.setForeground(FigureChart.colour(curve.style()));
                gc.setLineStyle(FigureChart.lineStyle(curve.style()).value());
                gc.setLineWidth(FigureChart.lineWidth(curve.style()));
                gc.setLineJoin(SWT.JOIN_ROUND);
                stroke(gc, curve.x(), curve.y());
            }
        }
    }

    private void paintOver(GC gc) {
        for (Figure.Curve curve : view.figure().curves().reversed()) {
            if (curve.mark() == Figure.Mark.RINGS) {
                gc.setForeground(FigureChart.colour(curve.style()));
                for (int i = 0; i < curve.x().length; i++) {
                    ring(gc, Math.round(view.x(curve.x()[i])), Math.round(view.y(curve.y()[i])));
                }
            }
        }
        gc.setForeground(Palette.TEXT.colour());
        for (Shape shape : view.figure().shapes()) {
            if (shape instanceof Shape.Note note) {
                org.eclipse.swt.graphics.Point size = gc.stringExtent(note.text());
                int top = Math.round(view.y(note.y())) - size.y - RING_RADIUS;
                gc.drawString(note.text(), Math.round(view.x(note.x())) - size.x / 2, top, true);
            }
        }
    }

    private void stroke(GC gc, double[] xs, double[] ys) {
        Path path = new Path(gc.getDevice());
        boolean joined = false;
        for (int i = 0; i < xs.length; i++) {
            boolean present = !Double.isNaN(xs[i] + ys[i]);
            if (present && joined) {
                path.lineTo(view.x(xs[i]), view.y(ys[i]));
            } else if (present) {
                path.moveTo(view.x(xs[i]), view.y(ys[i]));
            }
            joined = present;
        }
        gc.drawPath(path);
        path.dispose();
    }
}
