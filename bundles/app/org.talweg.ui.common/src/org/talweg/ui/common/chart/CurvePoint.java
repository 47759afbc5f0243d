package org.talweg.ui.common.chart;

import java.util.Optional;
import org.talweg.core.Numbers;
import org.talweg.figure.Figure;
import org.talweg.figure.Scale;

/**
 * The point of a curve whose values are shown beside the mouse pointer.
 *
 * @param curve the curve
 * @param index the point's place in it
 */
record CurvePoint(Figure.Curve curve, int index) {
    private static final double MAX_PIXELS_AWAY = 14;
    private static final int DIGITS = 6;

    /** Finds the segment of any curve that is closest to the pixel, and takes its nearer end. */
    static Optional<CurvePoint> nearest(Viewport view, int x, int y) {
        Optional<CurvePoint> found = Optional.empty();
        double least = MAX_PIXELS_AWAY;
        for (Figure.Curve curve : view.figure().curves()) {
            boolean joined = curve.mark() != Figure.Mark.DOTS && curve.mark() != Figure.Mark.RINGS;
            double lastX = Double.NaN;
            double lastY = Double.NaN;
            for (int i = 0; i < curve.x().length; i++) {
                double dx = view.x(curve.x()[i]) - x;
                double dy = view.y(curve.y()[i]) - y;
                double fraction = joined ? closestFraction(dx, dy, lastX, lastY) : 0;
                double distance = fraction > 0
                        ? length(dx + fraction * (lastX - dx), dy + fraction * (lastY - dy))
                        : length(dx, dy);
                if (distance < least) {
                    least = distance;
                    found = Optional.of(new CurvePoint(curve, fraction > 0.5 ? i - 1 : i));
                }
                lastX = dx;
                lastY = dy;
            }
        }
        return found;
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

    /** The fraction of the way from (x, y) to (toX, toY) that is closest to the origin; NaN if they coincide. */
    private static double closestFraction(double x, double y, double toX, double toY) {
        double dx = toX - x;
        double dy = toY - y;
        return Math.clamp(-(x * dx + y * dy) / (dx * dx + dy * dy), 0, 1);
    }

    private static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }
}
