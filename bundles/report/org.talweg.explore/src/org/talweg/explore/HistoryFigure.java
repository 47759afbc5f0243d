package org.talweg.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.talweg.analysis.ConvergenceFigure;
import org.talweg.analysis.Cost;
import org.talweg.figure.Figure;
import org.talweg.figure.Figure.Curve;
import org.talweg.figure.Figure.Mark;
import org.talweg.figure.Scale;
import org.talweg.figure.Shape;

/** Draws a diagnostic of every iterate against a cost, with a ring on each step that follows a restart. */
public final class HistoryFigure {
    /** More rings than this would hide their curve. */
    private static final int MOST_RINGS = 100;

    private static final double RIGHT_ANGLE = 90;

    private final Exploration exploration;
    private final Diagnostic diagnostic;
    private final Cost cost;
    private final List<Series> series = new ArrayList<>();
    private final Figure frame;

    private record Series(History history, double floor) {}

    /** Prepares the figure for all iterations. */
    public HistoryFigure(Exploration exploration, Diagnostic diagnostic, Cost cost) {
        this.exploration = exploration;
        this.diagnostic = diagnostic;
        this.cost = cost;
        for (History history : exploration.histories()) {
            if (history.iterates().stream().anyMatch(this::hasValue)) {
                series.add(new Series(
                        history,
                        diagnostic == Diagnostic.VALUE
                                ? ConvergenceFigure.minimumFor(
                                        exploration.subject().results(), history.run())
                                : 0));
            }
        }
        frame = series.isEmpty() ? nothing() : framed();
    }

    /** The figure, with a dot on each run's iterate of that number, if one is given. */
    public Figure at(OptionalLong iteration) {
        if (series.isEmpty()) {
            return frame;
        }
        List<Curve> curves = new ArrayList<>(frame.curves());
        for (Series one : series) {
            List<ReplayedIterate> restarts = one.history().afterRestarts();
            if (!restarts.isEmpty() && isMarked(one.history())) {
                curves.add(onAxes(curve(one, "", restarts, Mark.RINGS)));
            }
        }
        if (curves.size() > series.size()) {
            curves.add(NeutralStyles.key("restart", Mark.RINGS));
        }
        iteration.ifPresent(k -> series.stream()
                .filter(one -> hasValue(one.history().at(k)))
                .forEach(one ->
                        curves.add(onAxes(curve(one, "", List.of(one.history().at(k)), Mark.DOTS)))));
        List<Shape> cursor = iteration.stream()
                .filter(k -> cost == Cost.ITERATIONS && k >= frame.x().min())
                .<Shape>mapToObj(k -> new Shape.Hairline(NeutralStyles.GREY, new double[] {k, k}, new double[] {
                    frame.y().min(), frame.y().max()
                }))
                .toList();
        return new Figure(frame.title(), frame.x(), frame.y(), curves, cursor);
    }

    /** What the figure leaves out, in sentences. */
    public String caption() {
        return Stream.of(
                        naming("Too many restarts to mark: ", history -> !isMarked(history)),
                        naming("Thinned after 1000 iterations: ", History::isThinned),
                        series.isEmpty()
                                ? ""
                                : naming(
                                        "Not known for: ",
                                        history -> history.iterates().stream().noneMatch(this::hasValue)))
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private String naming(String opening, Predicate<History> applies) {
        List<String> labels = exploration.histories().stream()
                .filter(applies)
                .map(exploration::label)
                .toList();
        return labels.isEmpty() ? "" : opening + String.join(", ", labels) + ".";
    }

    private static boolean isMarked(History history) {
        return history.iterates().getLast().restarts() <= MOST_RINGS;
    }

    private boolean hasValue(ReplayedIterate point) {
        return Double.isFinite(diagnostic.at(point));
    }

    private Figure nothing() {
        return exploration.histories().isEmpty()
                ? exploration.nothingToShow()
                : Figure.empty(
                        diagnostic.label() + " is not known: these runs took no step, no gradient or no line search.");
    }

    private Figure framed() {
        List<Curve> lines = series.stream()
                .map(one -> curve(
                        one, exploration.label(one.history()), one.history().iterates(), Mark.LINE))
                .toList();
        Figure logarithmic = ConvergenceFigure.framed(exploration.subject().title(), lines, diagnostic.label(), cost);
        if (diagnostic != Diagnostic.ANGLE) {
            return logarithmic;
        }
        boolean uphill =
                lines.stream().flatMapToDouble(line -> Arrays.stream(line.y())).anyMatch(angle -> angle > RIGHT_ANGLE);
        Figure.Axis degrees = new Figure.Axis(
                diagnostic.label() + ", in degrees", Scale.LINEAR, 0, uphill ? 2 * RIGHT_ANGLE : RIGHT_ANGLE);
        return new Figure(
                logarithmic.title(),
                logarithmic.x(),
                degrees,
                lines.stream()
                        .map(line -> onAxes(line, logarithmic.x(), degrees))
                        .toList());
    }

    private Curve curve(Series one, String label, List<ReplayedIterate> iterates, Mark mark) {
        List<ReplayedIterate> known = iterates.stream().filter(this::hasValue).toList();
        return new Curve(
                label,
                exploration.subject().style(one.history().run()),
                known.stream().mapToDouble(point -> cost.upTo(point.trace())).toArray(),
                known.stream()
                        .mapToDouble(point -> Math.max(diagnostic.at(point) - one.floor(), 0))
                        .toArray(),
                mark);
    }

    private Curve onAxes(Curve curve) {
        return onAxes(curve, frame.x(), frame.y());
    }

    private static Curve onAxes(Curve curve, Figure.Axis x, Figure.Axis y) {
        return new Curve(
                curve.label(),
                curve.style(),
                Arrays.stream(curve.x()).map(value -> Math.max(value, x.min())).toArray(),
                Arrays.stream(curve.y()).map(value -> Math.max(value, y.min())).toArray(),
                curve.mark());
    }
}
