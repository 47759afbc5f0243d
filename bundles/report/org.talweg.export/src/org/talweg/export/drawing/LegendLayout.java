package org.talweg.export.drawing;

import java.util.Arrays;
import java.util.List;
import org.talweg.figure.Figure;

/** Sets a legend in as many columns as fit, so that it hides no curve and no label is cut short. */
final class LegendLayout {
    private static final double SIZE = 8;
    private static final double LINE = SIZE * Typeface.LINE_HEIGHT;
    private static final double SAMPLE = 22;
    private static final double INDENT = SAMPLE + 4;
    private static final double GUTTER = 12;
    /** With more entries than this, long labels are wrapped to make room for a second column. */
    private static final int LONGEST_COLUMN = 12;

    private final List<Figure.Curve> entries;
    private final List<List<String>> labels;
    private final double[] widths;
    private final int rows;

    LegendLayout(List<Figure.Curve> entries, double room) {
        this.entries = entries;
        double widest = (entries.size() > LONGEST_COLUMN ? (room - GUTTER) / 2 : room) - INDENT;
        labels = entries.stream()
                .map(entry -> Typeface.wrap(entry.label(), SIZE, widest))
                .toList();
        widths = labels.stream()
                .mapToDouble(lines -> lines.stream()
                        .mapToDouble(line -> INDENT + Typeface.width(line, SIZE))
                        .max()
                        .orElse(INDENT))
                .toArray();
        int fewest = 1;
        while (fewest < entries.size() && width(fewest) > room) {
            fewest++;
        }
        rows = fewest;
    }

    double width() {
        return width(rows);
    }

    /** Adds the legend with its top left corner there, and gives its bottom. */
    double draw(List<Primitive> primitives, double left, double top) {
        double bottom = top;
        double x = left;
        for (int first = 0; first < entries.size(); first += rows) {
            double y = top;
            for (int i = first; i < Math.min(first + rows, entries.size()); i++) {
                primitives.addAll(Plot.sample(entries.get(i), new Box(x, y + 1.5, x + SAMPLE, y + LINE - 1.5)));
                double baseline = y + LINE / 2 + Typeface.MIDDLE * SIZE;
                for (String line : labels.get(i)) {
                    primitives.add(new Primitive.Text(line, SIZE, x + INDENT, baseline, 0, 0));
                    baseline += LINE;
                }
                y += LINE * Math.max(1, labels.get(i).size()) + 1;
            }
            bottom = Math.max(bottom, y);
            x += columnWidth(first, rows) + GUTTER;
        }
        return bottom;
    }

    private double width(int rowCount) {
        double width = -GUTTER;
        for (int first = 0; first < widths.length; first += rowCount) {
            width += columnWidth(first, rowCount) + GUTTER;
        }
        return width;
    }

    private double columnWidth(int first, int rowCount) {
        return Arrays.stream(widths, first, Math.min(first + rowCount, widths.length))
                .max()
                .orElse(0);
    }
}
