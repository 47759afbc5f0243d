package org.talweg.ui.common.chart;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.talweg.figure.CurveStyle;
import org.talweg.figure.Figure;
import org.talweg.figure.Shape;
import org.talweg.ui.common.theme.Palette;

/** Turns a figure, whose colours are meant for white paper, into what the screen shows. */
final class ScreenColours {
    /** The share of its colour that a curve keeps while others are highlighted. */
    private static final double FADED = 0.28;

    private static final int LEAST_COLOURFUL = 40;
    private static final int DIMMEST_ON_DARK = 0xDC;

    private ScreenColours() {}

    /** The figure for the present theme. If any of its curves have these labels, they stand out from the rest. */
    static Figure of(Figure figure, Set<String> highlighted) {
        Set<Integer> chosenColours = figure.curves().stream()
                .filter(curve -> highlighted.contains(curve.label()))
                .map(curve -> curve.style().rgb())
                .collect(Collectors.toSet());
        List<Figure.Curve> curves = new ArrayList<>();
        for (Figure.Curve curve : figure.curves()) {
            CurveStyle style = curve.style();
            // What has no label, such as the marks of restarts, goes with the curve of its colour.
            boolean chosen =
                    curve.label().isEmpty() ? chosenColours.contains(style.rgb()) : highlighted.contains(curve.label());
            int rgb = line(style.rgb());
            CurveStyle inked = chosenColours.isEmpty()
                    ? new CurveStyle(rgb, style.dash(), style.bold())
                    : new CurveStyle(chosen ? rgb : faded(rgb), style.dash(), chosen);
            curves.add(new Figure.Curve(curve.label(), inked, curve.x(), curve.y(), curve.mark()));
        }
        return new Figure(
                figure.title(),
                figure.x(),
                figure.y(),
                curves,
                figure.shapes().stream().map(ScreenColours::shape).toList());
    }

    private static Shape shape(Shape shape) {
        return switch (shape) {
            case Shape.Hairline line -> new Shape.Hairline(shade(line.rgb()), line.x(), line.y());
            case Shape.Patch patch ->
                new Shape.Patch(
                        patch.label(), shade(patch.rgb()), patch.left(), patch.right(), patch.bottom(), patch.top());
            case Shape.Note note -> note;
        };
    }

    /** On dark paper a solver keeps its hue, and is brightened where it would be dim. */
    private static int line(int rgb) {
        IntSummaryStatistics range = channels(rgb).summaryStatistics();
        if (!Palette.isDark() || range.getMax() - range.getMin() < LEAST_COLOURFUL) {
            return shade(rgb);
        }
        return map(rgb, channel -> channel * Math.max(DIMMEST_ON_DARK, range.getMax()) / range.getMax());
    }

    /** On dark paper lightness is mirrored, so that what was faint stays faint. */
    private static int shade(int rgb) {
        IntSummaryStatistics range = channels(rgb).summaryStatistics();
        int paper = Palette.PAPER.rgb() & 0xFF;
        int shift = 0xFF - range.getMax() - range.getMin();
        return Palette.isDark() ? map(rgb, channel -> paper + (channel + shift) * (0xFF - paper) / 0xFF) : rgb;
    }

    private static int faded(int rgb) {
        int paper = Palette.PAPER.rgb() & 0xFF;
        return map(rgb, channel -> (int) (paper + FADED * (channel - paper)));
    }

    private static int map(int rgb, IntUnaryOperator change) {
        return channels(rgb).map(change).reduce(0, (high, low) -> high << 8 | low);
    }

    private static IntStream channels(int rgb) {
        return IntStream.of(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }
}
