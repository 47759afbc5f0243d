package org.talweg.explore;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.talweg.figure.CurveStyle;
import org.talweg.figure.Figure;
import org.talweg.figure.SegmentPart;

/**
 * A rectangle of a figure.
 *
 * @param left its least horizontal coordinate
 * @param right its greatest
 * @param bottom its least vertical coordinate
 * @param top its greatest
 */
public record Extent(double left, double right, double bottom, double top) {
    private static final double MARGIN = 0.12;

    /** The narrowest side, as a share of its distance from 0, whose ticks still read differently. */
    private static final double NARROWEST = 2e-4;

    /** A side is lengthened by at most this factor to give the two axes one scale. */
    private static final double MOST_STRETCH = 12;

    /** The rectangle around some iterates, with one scale on a plot of that aspect ratio if their spread allows. */
    static Extent around(List<ReplayedIterate> iterates, double aspect) {
        DoubleSummaryStatistics u =
                iterates.stream().mapToDouble(ReplayedIterate::across).summaryStatistics();
        DoubleSummaryStatistics v =
                iterates.stream().mapToDouble(ReplayedIterate::up).summaryStatistics();
        double width = side(u, v);
        double height = side(v, u);
        double stretch = aspect * height / width;
        if (stretch > 1 && stretch <= MOST_STRETCH) {
            width *= stretch;
        } else if (stretch < 1 && 1 / stretch <= MOST_STRETCH) {
            height /= stretch;
        }
        return new Extent(middle(u) - width / 2, middle(u) + width / 2, middle(v) - height / 2, middle(v) + height / 2);
    }

    private static double middle(DoubleSummaryStatistics range) {
        return range.getMin() / 2 + range.getMax() / 2;
    }

    /** A path that keeps to one line is given its length across it too, and a single point its own size. */
    private static double side(DoubleSummaryStatistics range, DoubleSummaryStatistics other) {
        double span = range.getMax() - range.getMin();
        double otherSpan = other.getMax() - other.getMin();
        if (span <= Math.ulp(otherSpan)) {
            span = otherSpan > 0 ? otherSpan : Math.max(1, Math.abs(middle(range)));
        }
        return Math.max((1 + 2 * MARGIN) * span, NARROWEST * Math.abs(middle(range)));
    }

    boolean contains(double x, double y) {
        return x >= left && x <= right && y >= bottom && y <= top;
    }

    /** The parts of a line that lie inside, as a path. */
    Figure.Curve clip(String label, CurveStyle style, double[] x, double[] y) {
        Polyline inside = new Polyline();
        for (int i = 1; i < x.length; i++) {
            double dx = x[i] - x[i - 1];
            double dy = y[i] - y[i - 1];
            SegmentPart part =
                    SegmentPart.WHOLE.within(x[i - 1], dx, left, right).within(y[i - 1], dy, bottom, top);
            if (Double.isFinite(dx + dy) && !part.isEmpty()) {
                boolean whole = part.to() == 1;
                inside.segment(
                        Math.clamp(x[i - 1] + part.from() * dx, left, right),
                        Math.clamp(y[i - 1] + part.from() * dy, bottom, top),
                        Math.clamp(whole ? x[i] : x[i - 1] + part.to() * dx, left, right),
                        Math.clamp(whole ? y[i] : y[i - 1] + part.to() * dy, bottom, top));
            }
        }
        return new Figure.Curve(label, style, inside.x(), inside.y(), Figure.Mark.PATH);
    }
}
