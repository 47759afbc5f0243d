package org.talweg.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.talweg.figure.CurveStyle;
import org.talweg.figure.Figure;
import org.talweg.figure.Scale;
import org.talweg.figure.Shape;

/**
 * Draws the ratio of the baseline's cost to a rival's on each problem, in rising order. Each side of 1 shows how often
 * and by how much one of the two is cheaper. Problems that only one solved stand as dots beyond the largest ratio.
 */
final class LogRatioFigure {
    private LogRatioFigure() {}

    static Figure of(Comparison comparison, int rival) {
        int baseline = comparison.baseline();
        double[] logs = comparison.rows().stream()
                .mapToDouble(row -> PairwiseComparison.logRatio(row.costs()[baseline], row.costs()[rival]))
                .filter(log -> !Double.isNaN(log))
                .sorted()
                .toArray();
        String ours = comparison.solvers().get(baseline);
        String theirs = comparison.solvers().get(rival);
        if (logs.length == 0) {
            return Figure.empty("Neither " + ours + " nor " + theirs + " solved a problem.");
        }
        double edge = 2 * StrictMath.exp(PairwiseComparison.largestFinite(logs));
        List<Figure.Curve> curves = new ArrayList<>();
        List<Shape> bars = new ArrayList<>();
        for (int side : new int[] {-1, 1}) {
            String winner = side < 0 ? ours : theirs;
            CurveStyle style = comparison.style(side < 0 ? baseline : rival);
            int[] cheaper = places(logs, log -> log * side > 0 && Double.isFinite(log));
            int[] alone = places(logs, log -> log * side == Double.POSITIVE_INFINITY);
            if (cheaper.length > 0) {
                curves.add(outline(winner + " cheaper (" + cheaper.length + ")", style, logs, cheaper));
                bars.addAll(filling(curves.getLast()));
            }
            if (alone.length > 0) {
                double[] x =
                        Arrays.stream(thinned(alone)).mapToDouble(i -> i + 0.5).toArray();
                double[] y = new double[x.length];
                Arrays.fill(y, side < 0 ? 1 / edge : edge);
                curves.add(new Figure.Curve(
                        "only " + winner + " solved (" + alone.length + ")", style, x, y, Figure.Mark.DOTS));
            }
        }
        int[] tied = places(logs, log -> log == 0);
        if (tied.length > 0) {
            curves.add(outline("tied (" + tied.length + ")", CurveStyle.NEUTRAL, logs, tied));
        }
        return new Figure(
                comparison.titled(comparison.criteria().measure().label() + ": " + ours + " over " + theirs),
                new Figure.Axis("Problems, by rising ratio", Scale.LINEAR, 0, logs.length),
                new Figure.Axis("Ratio of costs", Scale.LOG2, 1 / edge, edge),
                curves,
                bars);
    }

    private static List<Shape> filling(Figure.Curve outline) {
        List<Shape> bars = new ArrayList<>();
        for (int i = 1; i + 2 < outline.x().length; i += 2) {
            double ratio = outline.y()[i];
            bars.add(new Shape.Patch(
                    "",
                    outline.style().rgb(),
                    outline.x()[i],
                    outline.x()[i + 1],
                    Math.min(1, ratio),
                    Math.max(1, ratio)));
        }
        return bars;
    }

    private static int[] places(double[] logs, DoublePredicate wanted) {
        return IntStream.range(0, logs.length).filter(i -> wanted.test(logs[i])).toArray();
    }

    /** At most about {@link Figure#MOST_STEPS} of the places, the first and the last among them. */
    private static int[] thinned(int[] places) {
        int stride = Math.ceilDiv(places.length, Figure.MOST_STEPS);
        return IntStream.range(0, places.length)
                .filter(i -> i % stride == 0 || i == places.length - 1)
                .map(i -> places[i])
                .toArray();
    }

    /** The outline of bars of width 1 that stand on the ratio 1. */
    private static Figure.Curve outline(String label, CurveStyle style, double[] logs, int[] places) {
        int[] bars = thinned(places);
        int end = places[places.length - 1] + 1;
        DoubleStream.Builder x = DoubleStream.builder().add(bars[0]);
        DoubleStream.Builder y = DoubleStream.builder().add(1);
        for (int i = 0; i < bars.length; i++) {
            double ratio = StrictMath.exp(logs[bars[i]]);
            x.add(bars[i]).add(i + 1 < bars.length ? bars[i + 1] : end);
            y.add(ratio).add(ratio);
        }
        return new Figure.Curve(
                label, style, x.add(end).build().toArray(), y.add(1).build().toArray());
    }
}
