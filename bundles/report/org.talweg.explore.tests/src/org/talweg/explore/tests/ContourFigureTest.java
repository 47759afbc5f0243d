package org.talweg.explore.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.talweg.explore.ContourFigure;
import org.talweg.explore.Exploration;
import org.talweg.explore.ExploredRuns;
import org.talweg.explore.Extent;
import org.talweg.explore.PlaneChoice;
import org.talweg.explore.ReplayedIterate;
import org.talweg.figure.Figure;
import org.talweg.figure.Shape;

class ContourFigureTest {
    private static Figure whole(Exploration exploration, long iteration) {
        return ContourFigure.of(exploration, ContourFigure.whole(exploration, 2), () -> false)
                .at(iteration);
    }

    /** Along each contour, the function varies by less than the share that the coarsest grid allows. */
    private static void assertContoursOf(DoubleBinaryOperator function, Figure figure) {
        List<DoubleSummaryStatistics> contours = Solved.shapes(figure, Shape.Hairline.class).stream()
                .map(line -> IntStream.range(0, line.x().length)
                        .mapToDouble(i -> function.applyAsDouble(line.x()[i], line.y()[i]))
                        .filter(Double::isFinite)
                        .summaryStatistics())
                .toList();
        assertEquals(16, contours.size());
        double range = contours.getLast().getAverage() - contours.getFirst().getAverage();
        assertTrue(range > 0);
        contours.forEach(values -> assertEquals(values.getMin(), values.getMax(), range / 100));
    }

    @Test
    void aPathIsDrawnAsFarAsTheIterationOnAxesOfOneScale() {
        // Each step multiplies u by 0.8 and v by 0.2.
        Figure figure =
                whole(Solved.explore(Solved.subject("u^2 + 4*v^2", "5, 2", "steepest-descent", "fixed step=0.1")), 2);
        assertArrayEquals(new double[] {5, 4, 3.2}, figure.curves().getFirst().x(), 1e-14);
        assertArrayEquals(
                new double[] {2, 0.4, 0.08}, figure.curves().getFirst().y(), 1e-14);
        assertEquals(List.of("u", "v"), List.of(figure.x().label(), figure.y().label()));
        assertEquals(
                2,
                (figure.x().max() - figure.x().min())
                        / (figure.y().max() - figure.y().min()),
                1e-12);
        assertContoursOf((u, v) -> u * u + 4 * v * v, figure);
    }

    @Test
    void aPlaneOfTwoVariablesPassesThroughTheBestPoint() {
        ExploredRuns subject = Solved.subject("(a - 1)^2 + (b - 2*a)^2 + 3*(c - b)^2", "4, -1, 0", "bfgs", "");
        Figure figure = whole(Solved.explore(subject, new PlaneChoice.Axes(2, 0)), 99);
        assertEquals(List.of("c", "a"), List.of(figure.x().label(), figure.y().label()));
        assertEquals(4, figure.curves().getFirst().y()[0]);
        assertContoursOf((c, a) -> (a - 1) * (a - 1) + (2 - 2 * a) * (2 - 2 * a) + 3 * (c - 2) * (c - 2), figure);
        assertTrue(Solved.explore(subject, new PlaneChoice.Axes(1, 3))
                .warnings()
                .getFirst()
                .contains("from 1 to 3"));
    }

    @Test
    void thePlaneOfAFlatPathKeepsItsDistances() {
        // The Hessian has two distinct eigenvalues, so the path stays in one plane.
        ExploredRuns subject = Solved.subject("a^2 + b^2 + 5*c^2 + 5*d^2", "1, 2, 2, 4", "steepest-descent", "exact");
        List<ReplayedIterate> iterates = Solved.explore(subject, PlaneChoice.OF_PATH)
                .histories()
                .getFirst()
                .iterates();
        assertEquals(5, iterates.getFirst().across(), 1e-5);
        assertEquals(0, iterates.getFirst().up(), 1e-12);
        for (int k = 1; k < 5; k++) {
            ReplayedIterate from = iterates.get(k - 1);
            ReplayedIterate to = iterates.get(k);
            assertEquals(to.distance(), StrictMath.hypot(to.across() - from.across(), to.up() - from.up()), 1e-9);
        }
    }

    @Test
    void whereTheFunctionIsNotDefinedIsShaded() {
        Exploration exploration = Solved.explore(Solved.subject("x - log(x) + y^2", "3, 1", "bfgs", ""));
        List<Shape.Patch> shade = Solved.shapes(
                ContourFigure.of(exploration, new Extent(-1, 3, -1, 1), () -> false)
                        .at(0),
                Shape.Patch.class);
        assertEquals(
                2,
                shade.stream()
                        .mapToDouble(patch -> (patch.right() - patch.left()) * (patch.top() - patch.bottom()))
                        .sum(),
                0.26);
        assertTrue(shade.stream().allMatch(patch -> patch.left() == -1));
    }

    @Test
    void aPathThatLeavesTheFrameKeepsItsDirection() {
        Exploration exploration = Solved.explore(Solved.subject("x^2 + y^2", "8, 4", "newton", ""));
        Figure.Curve path = ContourFigure.of(exploration, new Extent(-1, 1, -1, 1), () -> false)
                .at(1)
                .curves()
                .getFirst();
        assertArrayEquals(new double[] {1, 0}, path.x(), 1e-12);
        assertArrayEquals(new double[] {0.5, 0}, path.y(), 1e-12);
    }

    @Test
    void oneVariableGivesAGraph() {
        Figure figure = whole(Solved.explore(Solved.subject("(t - 1)^2 + 2", "4", "bfgs", "")), 0);
        Shape.Hairline graph = Solved.shapes(figure, Shape.Hairline.class).getFirst();
        assertEquals(StrictMath.pow(graph.x()[9] - 1, 2) + 2, graph.y()[9], 1e-12);
        assertArrayEquals(new double[] {11}, figure.curves().getLast().y());
    }
}
