package org.talweg.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.talweg.analysis.Comparison;
import org.talweg.analysis.ConvergenceFigure;
import org.talweg.analysis.ConvergenceFigure.Quantity;
import org.talweg.analysis.Cost;
import org.talweg.analysis.Criteria;
import org.talweg.analysis.CsvExport;
import org.talweg.analysis.PerformanceProfile;
import org.talweg.analysis.ProfileFigure;
import org.talweg.core.run.Counts;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;
import org.talweg.core.run.Sample;
import org.talweg.figure.CurveStyle;
import org.talweg.figure.Figure;
import org.talweg.figure.Scale;
import org.talweg.results.Results;
import org.talweg.results.RunIdentity;
import org.talweg.results.RunRecord;
import org.talweg.results.StoredDescription;
import org.talweg.results.TracePoint;

class AnalysisTest {
    private static final double FAILED = Double.POSITIVE_INFINITY;

    /** A run that took so many evaluations (negative: and failed) and passed through these values. */
    private static RunRecord run(int position, String solver, String problem, int evaluations, double... values) {
        Sample best =
                new Sample(new double[0], values.length == 0 ? Double.NaN : values[values.length - 1], Double.NaN);
        Outcome outcome = new Outcome(
                evaluations < 0 ? Reason.STALLED : Reason.SMALL_GRADIENT,
                "a, \"b\"",
                best,
                best,
                new Counts(count -> Math.abs(evaluations), Map.of()),
                0,
                0);
        List<TracePoint> trace = IntStream.range(0, values.length)
                .mapToObj(k -> new TracePoint(k, k + 1, 0, 0, 0, values[k], Double.NaN))
                .toList();
        return new RunRecord(
                position,
                new RunIdentity("", StoredDescription.ofJson(""), solver, "", "", problem, 2, "standard"),
                1,
                outcome,
                trace);
    }

    private static final List<RunRecord> RUNS = List.of(
            run(0, "a", "p", 10, 101, 2, 1),
            run(1, "b", "p", 20, 101, 11),
            run(2, "c", "p", 5, 101),
            run(3, "a", "q", -3),
            run(4, "b", "q", 8),
            run(5, "c", "q", 32),
            run(6, "a", "unfinished", 1));
    private static final Results RESULTS = new Results("", Map.of(), List.of("a", "b", "c"), 9, RUNS);

    @Test
    void failuresNeverWinAndTiesAllDo() {
        PerformanceProfile profile = new PerformanceProfile(new double[][] {{1, 1}, {1, FAILED}});
        assertArrayEquals(new double[] {1, 1}, profile.ratiosOf(0));
        assertArrayEquals(new double[] {1}, profile.ratiosOf(1));
    }

    @Test
    void oddRowsLeaveTheOthersUntouched() {
        PerformanceProfile profile =
                new PerformanceProfile(new double[][] {{2, 5}, {0, 3}, {0, 0}, {Double.NaN, 7}, {FAILED, Double.NaN}});
        assertEquals(5, profile.problems());
        assertArrayEquals(new double[] {1, 1, 1}, profile.ratiosOf(0));
        assertArrayEquals(new double[] {1, 1, 2.5, 4}, profile.ratiosOf(1));
    }

    @Test
    void profileCurvesStepAtTheRatiosAndRunToTheRightEdge() {
        Figure figure = ProfileFigure.performance(Comparison.of(RESULTS, Criteria.DEFAULT));
        double edge = figure.x().max();
        assertEquals("3 solvers on 2 problems", figure.title());
        assertTrue(edge > 4);
        assertArrayEquals(new double[] {1, 2, 2, edge}, figure.curves().get(0).x());
        assertArrayEquals(new double[] {0, 0, 0.5, 0.5}, figure.curves().get(0).y());
        assertArrayEquals(new double[] {1, 4, 4, edge}, figure.curves().get(1).x());
        assertArrayEquals(new double[] {0.5, 0.5, 1, 1}, figure.curves().get(1).y());
    }

    @Test
    void aSelectionNarrowsTheProfileAndKeepsTheColours() {
        Figure figure = ProfileFigure.performance(Comparison.of(RESULTS, RUNS.subList(1, 3), Criteria.DEFAULT));
        assertEquals("2 solvers on 2 problems", figure.title());
        assertEquals(
                List.of(CurveStyle.number(1), CurveStyle.number(2)),
                figure.curves().stream().map(Figure.Curve::style).toList());
    }

    @Test
    void stylesDifferInPrintAndInColour() {
        assertEquals(
                5,
                IntStream.range(0, 5)
                        .mapToObj(k -> CurveStyle.number(k).dash())
                        .distinct()
                        .count());
        assertEquals(
                35,
                IntStream.range(0, 35).mapToObj(CurveStyle::number).distinct().count());
    }

    @Test
    void aSolverKeepsItsColourOnSeveralProblems() {
        List<RunRecord> own = List.of(run(1, "b", "p", 20, 101, 11), run(4, "b", "q", 8, 7, 2));
        assertEquals(
                List.of(
                        CurveStyle.number(1),
                        new CurveStyle(CurveStyle.number(1).rgb(), CurveStyle.Dash.DOTTED, false)),
                ConvergenceFigure.of(RESULTS, own, Quantity.VALUE, Cost.EVALUATIONS).curves().stream()
                        .map(Figure.Curve::style)
                        .toList());
    }

    @Test
    void convergenceIsMeasuredFromTheMinimumAndZeroSitsOnTheAxis() {
        Figure figure = ConvergenceFigure.of(RESULTS, RUNS.subList(1, 2), Quantity.VALUE, Cost.EVALUATIONS);
        assertEquals("p, n = 2", figure.title());
        assertEquals(
                List.of(false, true, false),
                figure.curves().stream().map(curve -> curve.style().bold()).toList());
        assertArrayEquals(
                new double[] {100, 1, Math.ulp(1.0)}, figure.curves().get(0).y());
        assertTrue(figure.y().min() > 0
                && figure.y().min() <= Math.ulp(1.0)
                && figure.y().max() >= 100);
        assertEquals(
                List.of(),
                ConvergenceFigure.of(RESULTS, List.of(), Quantity.GRADIENT_NORM, Cost.EVALUATIONS)
                        .curves());
    }

    @Test
    void axesStayFiniteAtTheEndsOfDoublePrecision() {
        for (double value : new double[] {Double.MAX_VALUE, -1e300, 1, 0, Double.MIN_VALUE}) {
            Figure figure = ConvergenceFigure.of(
                    RESULTS.withRuns(List.of(run(0, "a", "p", 1, value))), List.of(), Quantity.VALUE, Cost.ITERATIONS);
            for (Figure.Axis axis : List.of(figure.x(), figure.y())) {
                double length = axis.scale().position(axis.max()) - axis.scale().position(axis.min());
                assertTrue(length > 0 && Double.isFinite(length), value + ": " + axis);
            }
        }
    }

    @Test
    void logarithmicTicksArePowers() {
        assertEquals(
                List.of("10⁻¹²", "1", "10", "", "8"),
                List.of(
                        Scale.LOG10.tick(-12),
                        Scale.LOG10.tick(0),
                        Scale.LOG10.tick(1),
                        Scale.LOG10.tick(0.5),
                        Scale.LOG2.tick(3)));
    }

    @Test
    void labelsStayTextInASpreadsheet() {
        List<String> lines = CsvExport.of(List.of(run(0, "=1+1", "-p", 3, -2.5), run(1, "b", "q", -3)))
                .lines()
                .toList();
        assertTrue(lines.get(0)
                .startsWith("problem,n,solver,converged,reason,message,f,gradient_norm,iterations,evaluations,"));
        assertTrue(
                lines.get(1).startsWith("'-p,2,'=1+1,true,small gradient,\"a, \"\"b\"\"\",-2.5,,3,3,"), lines.get(1));
        assertTrue(lines.get(2).startsWith("q,2,b,false,stalled,\"a, \"\"b\"\"\",,,3,"), lines.get(2));
    }
}
