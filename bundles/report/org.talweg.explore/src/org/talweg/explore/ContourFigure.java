package org.talweg.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talweg.core.Numbers;
import org.talweg.core.problem.Problem;
import org.talweg.figure.CurveStyle;
import org.talweg.figure.Figure;
import org.talweg.figure.Figure.Curve;
import org.talweg.figure.Figure.Mark;
import org.talweg.figure.Scale;
import org.talweg.figure.Shape;
import org.talweg.results.RunRecord;

/** Draws the paths of runs over the contours of their function; for one variable, over its graph. */
public final class ContourFigure {
    /** A longer path gets no dots on its iterates. */
    private static final int MOST_DOTS = 150;

    private static final int GRAPH_POINTS = 400;

    /** Iterates beyond this are left outside the frame, whose sides could overflow. */
    private static final double FARTHEST = 1e150;

    private final Exploration exploration;
    private final Extent extent;
    private final Figure background;
    private final String caption;

    private ContourFigure(Exploration exploration, Extent extent, Figure background, String caption) {
        this.exploration = exploration;
        this.extent = extent;
        this.background = background;
        this.caption = caption;
    }

    /**
     * The part of the plane that the paths take, apart from excursions above the value at their start.
     *
     * @param aspect the plot's width over its height
     */
    public static Extent whole(Exploration exploration, double aspect) {
        return around(
                exploration,
                exploration.inPlane().stream()
                        .flatMap(history -> history.iterates().stream()
                                .filter(point -> point.iteration() <= 1
                                                && history.iterates().size() <= 2
                                        || point.trace().value()
                                                <= history.iterates()
                                                        .getFirst()
                                                        .trace()
                                                        .value())),
                aspect);
    }

    /** The part that one run takes in the few steps around that iteration. */
    public static Extent near(Exploration exploration, History history, long iteration, double aspect) {
        List<ReplayedIterate> iterates = history.iterates();
        int index = history.upTo(iteration).size() - 1;
        return around(
                exploration,
                iterates.subList(Math.max(0, index - 3), Math.min(iterates.size(), index + 3)).stream(),
                aspect);
    }

    private static Extent around(Exploration exploration, Stream<ReplayedIterate> iterates, double aspect) {
        List<ReplayedIterate> near = iterates.filter(
                        point -> Math.abs(point.across()) + Math.abs(point.up()) < FARTHEST)
                .toList();
        boolean graph =
                exploration.plane().filter(plane -> plane.dimension() == 1).isPresent();
        return near.isEmpty() ? new Extent(-1, 1, -1, 1) : Extent.around(near, graph ? Double.NaN : aspect);
    }

    /**
     * Evaluates the function over that part of the plane.
     *
     * @throws CancellationException once {@code cancelled} holds
     */
    public static ContourFigure of(Exploration exploration, Extent extent, BooleanSupplier cancelled) {
        if (exploration.inPlane().isEmpty()) {
            return new ContourFigure(exploration, extent, exploration.nothingToShow(), "");
        }
        Plane plane = exploration.plane().orElseThrow();
        RunRecord run = exploration.inPlane().getFirst().run();
        DoubleBinaryOperator function =
                slice(exploration.subject().replays().apply(run).problem(), plane, cancelled);
        Figure.Axis x = new Figure.Axis(plane.acrossName(), Scale.LINEAR, extent.left(), extent.right());
        Figure.Axis y = new Figure.Axis(plane.upName(), Scale.LINEAR, extent.bottom(), extent.top());
        String title = run.identity().problem() + ", n = " + plane.dimension();
        if (plane.dimension() == 1) {
            Figure graph = new Figure(title, x, y, List.of(), List.of(graph(extent, function)));
            return new ContourFigure(exploration, extent, graph, "The graph of f, with the iterates on it.");
        }
        Surface surface = new Surface(extent, function);
        double[] levels = surface.levels();
        String caption = (levels.length == 0
                        ? "f has no contours here."
                        : "Contours from f = " + Numbers.rounded(levels[0], 4) + " (strong) to "
                                + Numbers.rounded(levels[levels.length - 1], 4) + " (faint).")
                + (plane.dimension() > 2 ? " The plane holds the best point; the paths are projected on it." : "");
        return new ContourFigure(exploration, extent, new Figure(title, x, y, List.of(), surface.shapes()), caption);
    }

    private static DoubleBinaryOperator slice(Problem problem, Plane plane, BooleanSupplier cancelled) {
        double[] x = new double[plane.dimension()];
        return (u, v) -> {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            plane.locate(u, v, x);
            try {
                return problem.value(x);
            } catch (RuntimeException e) {
                // The grid goes where no run went, so this is one more way of being outside the domain.
                return Double.NaN;
            }
        };
    }

    private static Shape graph(Extent extent, DoubleBinaryOperator function) {
        double[] x = IntStream.rangeClosed(0, GRAPH_POINTS)
                .mapToDouble(i -> extent.left() + (extent.right() - extent.left()) * i / GRAPH_POINTS)
                .toArray();
        Curve visible = extent.clip(
                "",
                NeutralStyles.PLAIN,
                x,
                Arrays.stream(x).map(u -> function.applyAsDouble(u, 0)).toArray());
        return new Shape.Hairline(NeutralStyles.GREY, visible.x(), visible.y());
    }

    /** What the background shows, in sentences. */
    public String caption() {
        return caption;
    }

    /** The figure with each path as far as that iteration, where it has a ring. */
    public Figure at(long iteration) {
        List<Curve> curves = new ArrayList<>();
        for (History history : exploration.inPlane()) {
            List<ReplayedIterate> iterates = history.upTo(iteration);
            CurveStyle style = exploration.subject().style(history.run());
            curves.add(extent.clip(
                    exploration.label(history),
                    style,
                    values(iterates, ReplayedIterate::across),
                    values(iterates, ReplayedIterate::up)));
            List<ReplayedIterate> visible = visible(iterates);
            if (!visible.isEmpty() && visible.size() <= MOST_DOTS) {
                curves.add(marks(visible, style, Mark.DOTS));
            }
            curves.add(marks(visible(List.of(iterates.getLast())), style, Mark.RINGS));
        }
        return new Figure(background.title(), background.x(), background.y(), curves, background.shapes());
    }

    private List<ReplayedIterate> visible(List<ReplayedIterate> iterates) {
        return iterates.stream()
                .filter(point -> extent.contains(point.across(), point.up()))
                .toList();
    }

    private static Curve marks(List<ReplayedIterate> iterates, CurveStyle style, Mark mark) {
        return new Curve(
                "", style, values(iterates, ReplayedIterate::across), values(iterates, ReplayedIterate::up), mark);
    }

    private static double[] values(List<ReplayedIterate> iterates, ToDoubleFunction<ReplayedIterate> coordinate) {
        return iterates.stream().mapToDouble(coordinate).toArray();
    }
}
