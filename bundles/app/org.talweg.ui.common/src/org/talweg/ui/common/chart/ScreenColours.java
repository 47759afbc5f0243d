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

/** Adapts a figure's colours, which are meant for white paper, to the theme and to the highlighted curves. */
final class ScreenColours {
    /** The share of its colour that a curve keeps while others are highlighted. */
    private static final double FADED = 0.28;

    /** A colour whose channels differ by less than this is treated as a grey. */
    private static final int GREY_THRESHOLD = 40;

    private static final int LEAST_BRIGHTNESS = 0xDC;

    private ScreenColours() {}

    /** The figure for the present theme. If any of its curves have these labels, they stand out from the rest. */
    static Figure apply(Figure figure, Set<String> highlighted) {
        Set<Integer> chosenColours = figure.curves().stream()
                .filter(curve -> highlighted.contains(curve.label()))
                .map(curve -> curve.style().rgb())
                .collect(Collectors.toSet());
        List<Figure.Curve> curves = new ArrayList<>();
        for (Figure.Curve curve : figure.curves()) {
            CurveStyle style = curve.style();
            // A curve without a label, such as the marks of restarts, is highlighted with the curve of its colour.
            boolean chosen =
                    curve.label().isEmpty() ? chosenColours.contains(style.rgb()) : highlighted.contains(curve.label());
            int rgb = curveColour(style.rgb());
            CurveStyle adjusted = chosenColours.isEmpty()
                    ? new CurveStyle(rgb, style.dash(), style.bold())
                    : new CurveStyle(chosen ? rgb : faded(rgb), style.dash(), chosen);
            curves.add(new Figure.Curve(curve.label(), adjusted, curve.x(), curve.y(), curve.mark()));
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
            case Shape.Hairline line -> new Shape.Hairline(mirrored(line.rgb()), line.x(), line.y());
            case Shape.Patch patch ->
                new Shape.Patch(
                        patch.label(), mirrored(patch.rgb()), patch.left(), patch.right(), patch.bottom(), patch.top());
            case Shape.Note note -> note;
        };
    }

    /** In the dark theme a solver's colour keeps its hue, and is brightened if it would be dim. */
    private static int curveColour(int rgb) {
        IntSummaryStatistics range = channels(rgb).summaryStatistics();
        if (!Palette.isDark() || range.getMax() - range.getMin() < GREY_THRESHOLD) {
            return mirrored(rgb);
        }
        return map(rgb, channel -> channel * Math.max(LEAST_BRIGHTNESS, range.getMax()) / range.getMax());
    }

    /** In the dark theme lightness is inverted, so that what was faint on white stays faint. */
    private static int mirrored(int rgb) {
        IntSummaryStatistics range = channels(rgb).summaryStatistics();
        int background = Palette.BACKGROUND.rgb() & 0xFF;
        int shift = 0xFF - range.getMax() - range.getMin();
        return Palette.isDark()
                ? map(rgb, channel -> background + (channel + shift) * (0xFF - background) / 0xFF)
                : rgb;
    }

    private static int faded(int rgb) {
        int background = Palette.BACKGROUND.rgb() & 0xFF;
        return map(rgb, channel -> (int) (background + FADED * (channel - background)));
    }

    private static int map(int rgb, IntUnaryOperator change) {
        return channels(rgb).map(change).reduce(0, (high, low) -> high << 8 | low);
    }

    private static IntStream channels(int rgb) {
        return IntStream.of(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }
}
