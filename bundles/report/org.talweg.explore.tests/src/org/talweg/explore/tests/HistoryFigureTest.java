package org.talweg.explore.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talweg.analysis.Cost;
import org.talweg.core.run.Count;
import org.talweg.explore.ContourFigure;
import org.talweg.explore.Diagnostic;
import org.talweg.explore.Exploration;
import org.talweg.explore.ExploredRuns;
import org.talweg.explore.HistoryFigure;
import org.talweg.explore.LineFigure;
import org.talweg.explore.PlaneChoice;
import org.talweg.figure.CurveStyle;
import org.talweg.figure.Figure;

class HistoryFigureTest {
    private static Figure figure(Exploration exploration, Diagnostic diagnostic, Cost cost) {
        return new HistoryFigure(exploration, diagnostic, cost).at(OptionalLong.empty());
    }

    @Test
    void newtonsStepOnAQuadraticIsAsWorkedOut() {
        // From (3, 4): f = 73, g = (6, 32), and the step is (−3, −4).
        Exploration exploration = Solved.explore(Solved.subject("x^2 + 4*y^2", "3, 4", "newton", "fixed step=1"));
        Function<Diagnostic, Double> first = diagnostic -> figure(exploration, diagnostic, Cost.ITERATIONS)
                .curves()
                .getFirst()
                .y()[0];
        assertEquals(73, first.apply(Diagnostic.VALUE), 1e-12);
        assertEquals(32, first.apply(Diagnostic.GRADIENT_NORM));
        assertEquals(5, first.apply(Diagnostic.STEP_LENGTH), 1e-12);
        assertEquals(1, first.apply(Diagnostic.ALPHA));
        assertEquals(
                Math.toDegrees(StrictMath.atan2(32, 6) - StrictMath.atan2(4, 3)), first.apply(Diagnostic.ANGLE), 1e-9);
        assertArrayEquals(
                new double[] {1, 2},
                figure(exploration, Diagnostic.VALUE, Cost.EVALUATIONS)
                        .curves()
                        .getFirst()
                        .x());
    }

    @Test
    void theMarkedStepsAreThoseAlongTheGradient() {
        Exploration exploration = Solved.explore(Solved.subject("rosenbrock", "", "cg-fr period=4", ""));
        Figure figure = figure(exploration, Diagnostic.ANGLE, Cost.ITERATIONS);
        Figure.Curve angles = figure.curves().getFirst();
        double[] steepest = IntStream.range(1, angles.x().length)
                .filter(i -> angles.y()[i] < 1e-4)
                .mapToDouble(i -> angles.x()[i])
                .toArray();
        assertEquals(5, steepest[0]);
        assertArrayEquals(steepest, figure.curves().get(1).x());
        assertEquals(exploration.subject().focus().outcome().counts().get(Count.RESTARTS), steepest.length);
        assertEquals("restart", figure.legend().getLast().label());
    }

    @Test
    void missingDiagnosticsAreNamed() {
        Exploration both = Solved.explore(Solved.subject("rosenbrock", "", "nelder-mead, steepest-descent", ""));
        String caption = new HistoryFigure(both, Diagnostic.ANGLE, Cost.SECONDS).caption();
        assertTrue(caption.contains("mark: steepest-descent.") && caption.contains("known for: nelder-mead."), caption);
        Exploration direct = Solved.explore(Solved.subject("rosenbrock", "", "nelder-mead", ""));
        assertTrue(figure(direct, Diagnostic.ANGLE, Cost.ITERATIONS).isEmpty());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x + y | 0 | bfgs |",
                "x^2 + y^2 | 0 | bfgs |",
                "log(x) + y^2 | -1 | bfgs |",
                "x^4 + y^4 | 9 | steepest-descent | fixed step=1",
                "abs(x) + abs(y) | 1, 2 | bfgs, nelder-mead |",
                "-exp(x) | 1 | auto |",
                "1e300*x^2 + 1e-300*y^2 | 1 | lbfgs |",
                "x - log(x) | 9 | cg-fr | armijo",
                "1e20 + x^2 + y^2 + z^2 | 1 | bfgs, powell-direct |",
                "0*x*y | 1 | nelder-mead |"
            })
    void everyFigureOfAnAwkwardRunLiesWithinFiniteAxes(String function, String start, String solvers, String search) {
        ExploredRuns subject = Solved.subject(function, start, solvers, Objects.requireNonNullElse(search, ""));
        Exploration exploration = Solved.explore(subject, PlaneChoice.OF_PATH);
        long last = exploration.lastIteration();
        List<Figure> figures = new ArrayList<>();
        for (Diagnostic diagnostic : Diagnostic.values()) {
            figures.add(new HistoryFigure(exploration, diagnostic, Cost.ITERATIONS).at(OptionalLong.of(last)));
        }
        figures.add(ContourFigure.of(exploration, ContourFigure.whole(exploration, 1.3), () -> false)
                .at(last));
        exploration.historyOf(subject.focus()).ifPresent(history -> {
            figures.add(ContourFigure.of(exploration, ContourFigure.near(exploration, history, last, 1), () -> false)
                    .at(last));
            LongStream.of(1, history.lastSearch())
                    .filter(k -> history.lastSearch() > 0)
                    .mapToObj(k -> Solved.inspect(subject, k))
                    .forEach(inspection -> List.of(true, false)
                            .forEach(all -> figures.add(LineFigure.of(inspection, "", CurveStyle.number(0), all))));
        });
        for (Figure figure : figures) {
            for (Figure.Curve curve : figure.curves()) {
                assertWithin(figure.x(), curve.x(), curve.mark());
                assertWithin(figure.y(), curve.y(), curve.mark());
            }
        }
    }

    private static void assertWithin(Figure.Axis axis, double[] values, Figure.Mark mark) {
        assertTrue(
                axis.min() < axis.max()
                        && Double.isFinite(
                                axis.scale().position(axis.max()) - axis.scale().position(axis.min())),
                axis::toString);
        for (double value : values) {
            assertTrue(
                    value >= axis.min() && value <= axis.max() || Double.isNaN(value) && mark == Figure.Mark.PATH,
                    () -> value + " on " + axis);
        }
    }
}
