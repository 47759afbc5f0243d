package org.talweg.ui.common.chart;

import java.util.Optional;
import org.talweg.core.Numbers;
import org.talweg.figure.Figure;
import org.talweg.figure.Scale;

/**
 * A point of a curve, as it is read off under the pointer.
 *
 * @param curve the curve
 * @param index the point's place in it
 */
record CurvePoint(Figure.Curve curve, int index) {
    private static final double REACH = 14;
    private static final int DIGITS = 6;

    /** Takes the curve that passes closest to the pixel, and the nearer end of that stretch of it. */
    static Optional<CurvePoint> near(Viewport view, int x, int y) {
        Optional<CurvePoint> nearest = Optional.empty();
        double least = REACH;
        for (Figure.Curve curve : view.figure().curves()) {
            boolean joined = curve.mark() != Figure.Mark.DOTS && curve.mark() != Figure.Mark.RINGS;
            double lastX = Double.NaN;
            double lastY = Double.NaN;
            for (int i = 0; i < curve.x().length; i++) {
                double dx = view.x(curve.x()[i]) - x;
                double dy = view.y(curve.y()[i]) - y;
                double back = joined ? shareTowards(dx, dy, lastX, lastY) : 0;
                double distance =
                        back > 0 ? length(dx + back * (lastX - dx), dy + back * (lastY - dy)) : length(dx, dy);
                if (distance < least) {
                    least = distance;
                    nearest = Optional.of(new CurvePoint(curve, back > 0.5 ? i - 1 : i));
                }
                lastX = dx;
                lastY = dy;
            }
        }
        return nearest;
    }

    double x() {
        return curve.x()[index];
    }

    double y() {
        return curve.y()[index];
    }

    /** The curve's label, and a line for each axis. */
    String text(Figure figure) {
        return (curve.label() + "\n" + line(figure.x(), x()) + "\n" + line(figure.y(), y())).strip();
    }

    private static String line(Figure.Axis axis, double value) {
        String number = axis.scale() == Scale.PERCENT ? axis.scale().tick(value) : Numbers.rounded(value, DIGITS);
        return axis.label() + ": " + (axis.names().isEmpty() ? number : axis.tick(Math.rint(value)));
    }

    /** How far along the stretch from (x, y) to (toX, toY) it is closest to the origin; NaN if it has no length. */
    private static double shareTowards(double x, double y, double toX, double toY) {
        double dx = toX - x;
        double dy = toY - y;
        return Math.clamp(-(x * dx + y * dy) / (dx * dx + dy * dy), 0, 1);
    }

    private static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }
}
