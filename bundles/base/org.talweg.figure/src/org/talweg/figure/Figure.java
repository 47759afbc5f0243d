package org.talweg.figure;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A line chart, described with no widgets so that the screen and any exporter draw the same thing.
 *
 * @param title what it shows; for a figure with no curves, why there are none
 * @param x the horizontal axis
 * @param y the vertical axis
 * @param curves the lines, in the legend's order
 * @param shapes what is drawn besides them, in this order
 */
public record Figure(String title, Axis x, Axis y, List<Curve> curves, List<Shape> shapes) {
    /** A staircase of more steps than this is drawn more coarsely, which no screen or page can show. */
    public static final int MOST_STEPS = 1000;

    /** A figure of curves alone. */
    public Figure(String title, Axis x, Axis y, List<Curve> curves) {
        this(title, x, y, curves, List.of());
    }

    /** Whether there is nothing to draw, so that the title says why. */
    public boolean isEmpty() {
        return curves.isEmpty() && shapes.isEmpty();
    }

    /** The entries of the legend: the curves that have a label, then one block for each label of a patch. */
    public List<Curve> legend() {
        Map<String, Curve> blocks = new LinkedHashMap<>();
        for (Shape shape : shapes) {
            if (shape instanceof Shape.Patch patch && !blocks.containsKey(patch.label())) {
                CurveStyle style = new CurveStyle(patch.rgb(), CurveStyle.Dash.SOLID, false);
                blocks.put(patch.label(), new Curve(patch.label(), style, new double[0], new double[0], Mark.BLOCK));
            }
        }
        return Stream.concat(curves.stream(), blocks.values().stream())
                .filter(curve -> !curve.label().isEmpty())
                .toList();
    }

    /** A figure with nothing to draw, which says why. */
    public static Figure empty(String why) {
        Axis none = new Axis("", Scale.LINEAR, 0, 1);
        return new Figure(why, none, none, List.of());
    }

    /**
     * An axis.
     *
     * @param label what it measures
     * @param scale how values are spread along it
     * @param min the value at its start
     * @param max the value at its end
     * @param names if there are any, the labels of the ticks at 0, 1, 2, …, in place of numbers
     */
    public record Axis(String label, Scale scale, double min, double max, List<String> names) {
        /** An axis of numbers. */
        public Axis(String label, Scale scale, double min, double max) {
            this(label, scale, min, max, List.of());
        }

        /** The label of a tick at that position, which may be empty. */
        public String tick(double position) {
            if (names.isEmpty()) {
                return scale.tick(position);
            }
            int index = (int) position;
            return index == position && index >= 0 && index < names.size() ? names.get(index) : "";
        }

        /** The shortest axis that holds all of the values that its scale can show, and has some length. */
        public static Axis covering(String label, Scale scale, DoubleStream values) {
            DoubleSummaryStatistics range = values.filter(value -> Double.isFinite(scale.position(value)))
                    .summaryStatistics();
            if (range.getMin() < range.getMax()) {
                return new Axis(label, scale, range.getMin(), range.getMax());
            }
            double value = range.getCount() == 0 ? 1 : range.getMin();
            double margin = value == 0 ? 1 : Math.abs(value) / 2;
            return new Axis(label, scale, value - margin, value + margin);
        }
    }

    /** How a curve's points are drawn. */
    public enum Mark {
        /** Joined by a line. */
        LINE,
        /** As dots. */
        DOTS,
        /** Joined by a line, with a dot on each. */
        LINE_AND_DOTS,
        /** Joined in the order given, whichever way x goes. A NaN breaks the line. */
        PATH,
        /** As open circles, larger than dots. */
        RINGS,
        /** Only in a {@link Figure#legend}: a filled box that stands for patches. */
        BLOCK
    }

    /**
     * A series of points; for a line, with rising x.
     *
     * @param label its entry in the legend; empty for none
     * @param style its colour and dashes
     * @param x the points' horizontal values
     * @param y their vertical values
     * @param mark how they are drawn
     */
    public record Curve(String label, CurveStyle style, double[] x, double[] y, Mark mark) {
        /** A line. */
        public Curve(String label, CurveStyle style, double[] x, double[] y) {
            this(label, style, x, y, Mark.LINE);
        }
    }
}
