package org.talweg.export.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.talweg.figure.Figure;

/** Sets a figure on a sheet, from the top down: title, plot with its axes, legend. */
final class FigureLayout {
    private static final double MARGIN = 4;
    private static final double TITLE_SIZE = 10;
    private static final double LABEL_SIZE = 9;
    private static final double TICK_SIZE = 8;
    private static final double TICK_LINE = TICK_SIZE * Typeface.LINE_HEIGHT;
    private static final double TICK_LENGTH = 3;
    private static final double TICK_GAP = TICK_LENGTH + 2;
    private static final double RULE = 0.6;
    private static final int GRID = 0xE4E4E4;
    private static final double NARROWEST_PLOT = 100;
    /** A plot grows to show every name on its axes, up to this many. */
    private static final int MOST_NAMES = 400;

    private final Figure figure;
    private final Sheet sheet;
    private final AxisLayout across;
    private final AxisLayout up;
    private final List<Primitive> primitives = new ArrayList<>();

    FigureLayout(Figure figure, Sheet sheet) {
        this.figure = figure;
        this.sheet = sheet;
        across = new AxisLayout(figure.x());
        up = new AxisLayout(figure.y());
    }

    Drawing drawing() {
        if (figure.isEmpty()) {
            double bottom = paragraph(figure.title(), LABEL_SIZE, MARGIN, sheet.points() - MARGIN, MARGIN);
            return new Drawing(figure.title(), sheet.points(), bottom + MARGIN, primitives);
        }
        double plannedHeight = plotHeight(0.85 * sheet.points());
        List<AxisLayout.Tick> yTicks = up.ticks(up.isNamed() ? MOST_NAMES : Math.max(3, (int) (plannedHeight / 24)));
        List<String> yLabel = Typeface.wrap(figure.y().label(), LABEL_SIZE, 0.9 * plannedHeight);
        double left = MARGIN + yLabel.size() * LABEL_SIZE * Typeface.LINE_HEIGHT + 3 + widest(yTicks) + TICK_GAP;
        double plotWidth = Math.max(sheet.points() - left - MARGIN, room(figure.x(), NARROWEST_PLOT));
        double width = left + plotWidth + MARGIN;
        List<AxisLayout.Tick> xTicks = xTicks(plotWidth);
        boolean turned = across.isNamed() && !fits(xTicks, plotWidth);
        double right = width - MARGIN - (turned ? 0 : overhang(xTicks, plotWidth));
        double top = MARGIN + (sheet.titled() ? paragraph(figure.title(), TITLE_SIZE, left, right, MARGIN) : 2);
        Plot plot = new Plot(new Box(left, top, right, top + plotHeight(right - left)), across, up);

        drawGrid(plot, xTicks, yTicks);
        primitives.addAll(plot.contents(figure));
        primitives.add(Primitive.Lines.solid(Primitive.BLACK, RULE, plot.box().outline()));
        drawYAxis(plot, yTicks, yLabel);
        double bottom = paragraph(figure.x().label(), LABEL_SIZE, left, right, drawXTicks(plot, xTicks, turned) + 2);
        if (!figure.legend().isEmpty()) {
            LegendLayout legend = new LegendLayout(figure.legend(), width - 2 * MARGIN);
            double centred = Math.min((left + right - legend.width()) / 2, width - MARGIN - legend.width());
            bottom = legend.draw(primitives, Math.max(MARGIN, centred), bottom + 5);
        }
        return new Drawing(figure.title(), width, bottom + MARGIN, primitives);
    }

    private double plotHeight(double plotWidth) {
        return room(figure.y(), plotWidth / Math.clamp(sheet.aspect(), 0.25, 4));
    }

    /** The length of an axis: at least a line for each name. */
    private static double room(Figure.Axis axis, double least) {
        return Math.max(least, Math.min(axis.names().size(), MOST_NAMES) * TICK_LINE);
    }

    private List<AxisLayout.Tick> xTicks(double length) {
        if (across.isNamed()) {
            return across.ticks(MOST_NAMES);
        }
        int most = Math.max(4, (int) (length / 34));
        while (most > 2 && !fits(across.ticks(most), length)) {
            most--;
        }
        return across.ticks(most);
    }

    /** Whether the labels stand side by side with a gap between them. */
    private boolean fits(List<AxisLayout.Tick> ticks, double length) {
        List<AxisLayout.Tick> labelled = labelled(ticks);
        return IntStream.range(1, labelled.size()).allMatch(i -> {
                    AxisLayout.Tick one = labelled.get(i - 1);
                    AxisLayout.Tick next = labelled.get(i);
                    double distance =
                            length * Math.abs(across.shareAt(next.position()) - across.shareAt(one.position()));
                    return distance >= (width(one) + width(next)) / 2 + TICK_SIZE;
                })
                && widest(ticks) < length / 2;
    }

    /** How far the labels reach beyond the right end of the axis. */
    private double overhang(List<AxisLayout.Tick> ticks, double length) {
        return ticks.stream()
                .mapToDouble(tick -> width(tick) / 2 - length * (1 - across.shareAt(tick.position())))
                .reduce(0, Math::max);
    }

    private void drawGrid(Plot plot, List<AxisLayout.Tick> xTicks, List<AxisLayout.Tick> yTicks) {
        Box box = plot.box();
        List<double[]> lines = new ArrayList<>();
        for (AxisLayout.Tick tick : across.isNamed() ? List.<AxisLayout.Tick>of() : labelled(xTicks)) {
            double x = plot.x(across.shareAt(tick.position()));
            lines.add(new double[] {x, box.top(), x, box.bottom()});
        }
        for (AxisLayout.Tick tick : up.isNamed() ? List.<AxisLayout.Tick>of() : labelled(yTicks)) {
            double y = plot.y(up.shareAt(tick.position()));
            lines.add(new double[] {box.left(), y, box.right(), y});
        }
        primitives.add(new Primitive.Lines(GRID, 0.4, new double[0], lines));
    }

    private void drawYAxis(Plot plot, List<AxisLayout.Tick> ticks, List<String> label) {
        double left = plot.box().left();
        for (AxisLayout.Tick tick : ticks) {
            double y = plot.y(up.shareAt(tick.position()));
            primitives.add(Primitive.Lines.solid(Primitive.BLACK, RULE, left - length(tick), y, left, y));
            write(new Primitive.Text(tick.label(), TICK_SIZE, left - TICK_GAP, y + Typeface.MIDDLE * TICK_SIZE, 1, 0));
        }
        for (int i = 0; i < label.size(); i++) {
            double x = MARGIN + LABEL_SIZE * (0.85 + i * Typeface.LINE_HEIGHT);
            write(new Primitive.Text(label.get(i), LABEL_SIZE, x, plot.y(0.5), 0.5, 90));
        }
    }

    /** Gives the bottom of their labels. */
    private double drawXTicks(Plot plot, List<AxisLayout.Tick> ticks, boolean turned) {
        double bottom = plot.box().bottom();
        for (AxisLayout.Tick tick : ticks) {
            double x = plot.x(across.shareAt(tick.position()));
            primitives.add(Primitive.Lines.solid(Primitive.BLACK, RULE, x, bottom, x, bottom + length(tick)));
            write(
                    turned
                            ? new Primitive.Text(
                                    tick.label(), TICK_SIZE, x + Typeface.MIDDLE * TICK_SIZE, bottom + TICK_GAP, 1, 90)
                            : new Primitive.Text(tick.label(), TICK_SIZE, x, bottom + TICK_GAP + TICK_SIZE, 0.5, 0));
        }
        return bottom + TICK_GAP + (turned ? widest(ticks) : TICK_LINE);
    }

    /** Writes centred lines from the top down, and gives their bottom. */
    private double paragraph(String text, double size, double left, double right, double top) {
        double y = top;
        for (String line : Typeface.wrap(text, size, right - left)) {
            write(new Primitive.Text(line, size, (left + right) / 2, y + size, 0.5, 0));
            y += size * Typeface.LINE_HEIGHT;
        }
        return y;
    }

    private void write(Primitive.Text text) {
        if (!text.text().isEmpty()) {
            primitives.add(text);
        }
    }

    private static List<AxisLayout.Tick> labelled(List<AxisLayout.Tick> ticks) {
        return ticks.stream().filter(tick -> !tick.label().isEmpty()).toList();
    }

    private static double length(AxisLayout.Tick tick) {
        return tick.label().isEmpty() ? TICK_LENGTH / 2 : TICK_LENGTH;
    }

    private static double width(AxisLayout.Tick tick) {
        return Typeface.width(tick.label(), TICK_SIZE);
    }

    private static double widest(List<AxisLayout.Tick> ticks) {
        return ticks.stream().mapToDouble(FigureLayout::width).max().orElse(0);
    }
}
