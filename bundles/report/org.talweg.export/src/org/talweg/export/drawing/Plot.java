package org.talweg.export.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.talweg.figure.CurveStyle;
import org.talweg.figure.Figure;
import org.talweg.figure.Shape;

/** Draws a figure's curves and shapes within the box of its axes. */
record Plot(Box box, AxisLayout across, AxisLayout up) {
    private static final double DOT_RADIUS = 1.7;
    private static final double RING_RADIUS = 3;
    private static final double HAIRLINE = 0.4;
    private static final double NOTE_SIZE = 7;

    double x(double share) {
        return box.left() + share * box.width();
    }

    double y(double share) {
        return box.bottom() - share * box.height();
    }

    /** From the bottom up. Bold curves, and then the first of the legend, lie on top of the others. */
    List<Primitive> contents(Figure figure) {
        List<Primitive> under = new ArrayList<>();
        List<Primitive> over = new ArrayList<>();
        for (Shape shape : figure.shapes()) {
            switch (shape) {
                case Shape.Hairline line ->
                    under.add(new Primitive.Lines(
                            line.rgb(), HAIRLINE, new double[0], Clipper.clip(box, xs(line.x()), ys(line.y()))));
                case Shape.Patch patch -> {
                    double[] x = xs(patch.left(), patch.right());
                    double[] y = ys(patch.top(), patch.bottom());
                    box.part(x[0], y[0], x[1], y[1])
                            .ifPresent(part -> under.add(new Primitive.Block(patch.rgb(), part)));
                }
                case Shape.Note note -> {
                    double[] at = within(xs(note.x()), ys(note.y()));
                    if (at.length > 0) {
                        over.add(new Primitive.Text(note.text(), NOTE_SIZE, at[0], at[1] - RING_RADIUS - 2, 0.5, 0));
                    }
                }
            }
        }
        figure.curves().reversed().stream()
                .sorted(Comparator.comparing(curve -> curve.style().bold()))
                .forEach(curve -> under.addAll(curve(curve)));
        under.addAll(over);
        return under;
    }

    /** What stands for a curve in the legend, within that box. */
    static List<Primitive> sample(Figure.Curve curve, Box box) {
        double x = (box.left() + box.right()) / 2;
        double y = (box.top() + box.bottom()) / 2;
        Primitive line = lines(curve.style(), List.of(new double[] {box.left(), y, box.right(), y}));
        return switch (curve.mark()) {
            case LINE, PATH -> List.of(line);
            case LINE_AND_DOTS -> List.of(line, dots(curve.style(), x, y));
            case DOTS -> List.of(dots(curve.style(), x, y));
            case RINGS -> List.of(rings(curve.style(), x, y));
            case BLOCK -> List.of(new Primitive.Block(curve.style().rgb(), box));
        };
    }

    private List<Primitive> curve(Figure.Curve curve) {
        CurveStyle style = curve.style();
        double[] x = xs(curve.x());
        double[] y = ys(curve.y());
        return switch (curve.mark()) {
            case LINE, PATH -> {
                List<double[]> pieces = Clipper.clip(box, x, y);
                // A line that never leaves its first point is still to be seen.
                yield List.of(pieces.isEmpty() ? dots(style, within(x, y)) : lines(style, pieces));
            }
            case LINE_AND_DOTS -> List.of(lines(style, Clipper.clip(box, x, y)), dots(style, within(x, y)));
            case DOTS, BLOCK -> List.of(dots(style, within(x, y)));
            case RINGS -> List.of(rings(style, within(x, y)));
        };
    }

    private static Primitive lines(CurveStyle style, List<double[]> pieces) {
        double[] dashes = switch (style.dash()) {
            case SOLID -> new double[0];
            case DASHED -> new double[] {5, 2.5};
            case DOTTED -> new double[] {1.2, 1.8};
            case DASH_DOT -> new double[] {6, 2, 1.2, 2};
            case DASH_DOT_DOT -> new double[] {6, 2, 1.2, 2, 1.2, 2};
        };
        return new Primitive.Lines(style.rgb(), style.bold() ? 2.2 : 1.1, dashes, pieces);
    }

    private static Primitive dots(CurveStyle style, double... centres) {
        return new Primitive.Circles(style.rgb(), DOT_RADIUS, 0, centres);
    }

    private static Primitive rings(CurveStyle style, double... centres) {
        return new Primitive.Circles(style.rgb(), RING_RADIUS, 1, centres);
    }

    private double[] xs(double... values) {
        return Arrays.stream(values).map(across::shareOf).map(this::x).toArray();
    }

    private double[] ys(double... values) {
        return Arrays.stream(values).map(up::shareOf).map(this::y).toArray();
    }

    /** The points in the box, as x, y, x, y, …; of those that fall on one spot, the first. */
    private double[] within(double[] x, double[] y) {
        Set<Long> spots = new HashSet<>();
        return IntStream.range(0, x.length)
                .filter(i -> box.contains(x[i], y[i]) && spots.add(Math.round(5 * x[i]) << 32 | Math.round(5 * y[i])))
                .boxed()
                .flatMapToDouble(i -> DoubleStream.of(x[i], y[i]))
                .toArray();
    }
}
