package org.talweg.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.analysis.tests.SampleResults.FAILED;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.talweg.analysis.Comparison;
import org.talweg.analysis.ComparisonWarnings;
import org.talweg.analysis.Criteria;
import org.talweg.analysis.FigureKind;
import org.talweg.analysis.Measure;
import org.talweg.analysis.PairwiseComparison;
import org.talweg.analysis.Robustness;
import org.talweg.analysis.Statistics;
import org.talweg.analysis.TableKind;
import org.talweg.analysis.Tolerance;
import org.talweg.analysis.Totals;
import org.talweg.analysis.inference.Wilcoxon;
import org.talweg.core.InputException;
import org.talweg.core.run.Reason;
import org.talweg.figure.Figure;
import org.talweg.figure.Tabulation;
import org.talweg.results.Results;

class ComparisonTest {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private static final Results SMALL = new SampleResults("a", "b")
            .costs("p", 1, 10, 20)
            .costs("p", 4, 10, 80)
            .costs("q", 2, 30, 10)
            .costs("r", 4, 5, FAILED)
            .costs("s", 6, 7, 7)
            .costs("t", 2, FAILED, FAILED)
            .results();

    private static Comparison plain(Results results) {
        return Comparison.of(results, Criteria.DEFAULT);
    }

    private static double[] firstCosts(Results results, Tolerance tolerance) {
        return Comparison.of(results, Criteria.DEFAULT.withTolerance(tolerance))
                .rows()
                .getFirst()
                .costs();
    }

    @Test
    void totalsAreOverTheProblemsThatAllSolved() {
        Totals totals = new Totals(plain(SMALL));
        // The ranks of a by function are 1, 2, 1, 1.5 and 1.5. No iterations were made, so they have no percentage.
        assertEquals(
                List.of(
                        List.of("a", "1", "1.40", "5", "0", "", "57", "100.0"),
                        List.of("b", "2", "1.60", "4", "0", "", "117", "205.3")),
                totals.table().rows());
        assertEquals(57 + 3 * (5 + 5 + 15 + 3), totals.total(0, Measure.parse("f + 3g")));
        assertEquals(57 + 5 + 4 * 5 + 2 * 15 + 6 * 3, totals.total(0, Measure.parse("f+ng")));
        assertEquals(
                100.0 * 57 / 117,
                new Totals(Comparison.of(SMALL, Criteria.DEFAULT.withBaseline("b"))).percent(0, Measure.EVALUATIONS));
    }

    @Test
    void aPairwiseComparisonWeighsFunctionsAlike() {
        Statistics statistics = new Statistics(plain(SMALL));
        PairwiseComparison pairwise = statistics.pairs().getFirst().pairwise();
        assertEquals(
                List.of(3, 1, 1, 4),
                List.of(pairwise.wins(), pairwise.ties(), pairwise.losses(), pairwise.bothSolved()));
        // p gives √(1/2 · 1/8), q gives 3 and s gives 1.
        assertEquals(StrictMath.cbrt(0.75), pairwise.ratio(), 1e-15);
        // By size: q for b, then p and r for a. Two of the eight signings have W₊ ≤ 1.
        assertEquals(new Wilcoxon(3, 1, 5, 0.5), pairwise.test());
        assertEquals(
                "Telling a from b takes at least 6 different functions, and this comparison has 5.",
                statistics.conclusion());
    }

    @Test
    void sizesAndNumericParametersAreNoNewEvidence() {
        SampleResults made = new SampleResults("a", "b");
        IntStream.range(1, 40).forEach(i -> made.costs("p seed=" + i + " kind=log-spaced", i, 10, 20 + i));
        made.costs("formula f=x^2", 1, 1, 2).costs("formula f=x^4", 1, 1, 2);
        assertEquals(3, plain(made.results()).functions());
        assertEquals(
                0.25, new Statistics(plain(made.results())).pairs().getFirst().adjustedP());
    }

    @Test
    void theConclusionFollowsHolmAndCountsFailures() {
        SampleResults made = new SampleResults("a", "dear", "same", "fragile", "cheap");
        IntStream.range(0, 12).forEach(i -> made.costs("p" + i, 2, 100, 200, 100, i < 2 ? 50 : FAILED, 25));
        Statistics statistics = new Statistics(plain(made.results()));
        assertEquals(
                "By evaluations on 12 functions, a is better than dear and fragile; it is worse than cheap;"
                        + " it is not shown to differ from same.",
                statistics.conclusion());
        assertEquals(4 * 2.0 / 4096, statistics.pairs().getFirst().adjustedP());
        assertEquals(
                "By evaluations on 12 functions, a is better than dear (p = 0.002): it solves 12 of the 12 problems"
                        + " against 12, and where both succeed it costs 0.50 times as much"
                        + " (95% interval 0.50 to 0.50).",
                statistics.sentence(statistics.pairs().getFirst()));
    }

    @Test
    void aZeroCostRaisesBothByOne() {
        Comparison comparison = plain(new SampleResults("a", "b")
                .costs("p", 2, 0, 3)
                .costs("q", 2, 0, 0)
                .results());
        assertEquals(
                0.5, new Statistics(comparison).pairs().getFirst().pairwise().ratio(), 1e-15);
        assertEquals(
                1, FigureKind.DATA_PROFILE.of(comparison).curves().getFirst().y()[0]);
    }

    @Test
    void theDataProfileCountsSimplexGradients() {
        Figure figure = FigureKind.DATA_PROFILE.of(plain(SMALL));
        double edge = figure.x().max();
        // a takes 5, 2, 10, 1 and 1 times n + 1.
        assertArrayEquals(
                new double[] {0.1, 1, 1, 2, 2, 5, 5, 10, 10, edge},
                figure.curves().getFirst().x(),
                1e-15);
        assertArrayEquals(
                DoubleStream.of(0, 0, 2, 2, 3, 3, 4, 4, 5, 5)
                        .map(solved -> solved / 6)
                        .toArray(),
                figure.curves().getFirst().y());
        assertTrue(edge > 16);
    }

    @Test
    void theLogRatioPlotSortsAndSetsFailuresApart() {
        List<Figure.Curve> curves = FigureKind.LOG_RATIO.of(plain(SMALL), "b").curves();
        assertEquals(
                List.of("a cheaper (2)", "only a solved (1)", "b cheaper (1)", "tied (1)"),
                curves.stream().map(Figure.Curve::label).toList());
        assertArrayEquals(new double[] {1, 1, 2, 2, 3, 3}, curves.get(0).x());
        assertArrayEquals(
                new double[] {1, 0.125, 0.125, 0.5, 0.5, 1}, curves.get(0).y(), 1e-15);
        assertArrayEquals(new double[] {1.0 / 16}, curves.get(1).y(), 1e-15);
        assertArrayEquals(new double[] {1, 3, 3, 1}, curves.get(2).y(), 1e-15);
    }

    @Test
    void aLooserToleranceIsReadFromTheTrace() {
        Results results = new SampleResults("a", "b", "c")
                .path(0, "p", Reason.SMALL_GRADIENT, 101, 9, 2, 1e-2, 1.05, 1e-4, 1, 1e-7)
                .path(1, "p", Reason.STALLED, 101, 9, 1.01, 1e-3)
                .path(2, "p", Reason.SMALL_REGION, 101, Double.NaN, 50, Double.NaN, 40, Double.NaN)
                .results();
        assertArrayEquals(new double[] {40, NEVER, 30}, firstCosts(results, Tolerance.AS_RUN));
        assertArrayEquals(new double[] {30, 20, 30}, firstCosts(results, Tolerance.gradient(1e-3)));
        // The targets are 1 + 100 τ.
        assertArrayEquals(new double[] {30, 20, NEVER}, firstCosts(results, Tolerance.decrease(1e-3)));
        assertArrayEquals(new double[] {20, 20, 20}, firstCosts(results, Tolerance.decrease(0.5)));
        Criteria tighter = Criteria.DEFAULT.withTolerance(Tolerance.gradient(1e-9));
        assertTrue(ComparisonWarnings.of(Comparison.of(results, tighter))
                .getLast()
                .endsWith("a tighter tolerance needs a rerun."));
    }

    @Test
    void neitherNoDecreaseNorAnUnboundedOneCountsAsSolved() {
        for (Results results : List.of(
                new SampleResults("a").path(0, "p", Reason.STALLED, 5, 1).results(),
                new SampleResults("a")
                        .path(0, "p", Reason.UNBOUNDED, 5, 1, -1e50, 1)
                        .results())) {
            assertArrayEquals(new double[] {NEVER}, firstCosts(results, Tolerance.decrease(0.1)));
        }
    }

    @Test
    void differentMinimaAreFlaggedAtAnyScaleAndCanBeLeftOut() {
        SampleResults made = new SampleResults("a", "b");
        Map<String, double[]> startsAndEnds = new TreeMap<>(Map.of(
                "apart", new double[] {400, 0, 48.98},
                "close", new double[] {400, 0, 1e-8},
                "shifted", new double[] {1e8 + 400, 1e8, 1e8 + 48.98},
                "tiny", new double[] {4e-7, 0, 4.898e-8}));
        startsAndEnds.forEach((name, f) -> made.path(0, name, Reason.SMALL_GRADIENT, f[0], 1, f[1], 0)
                .path(1, name, Reason.SMALL_GRADIENT, f[0], 1, f[2], 0));
        made.path(0, "failed", Reason.SMALL_GRADIENT, 9, 1, 0, 0).path(1, "failed", Reason.STALLED, 9, 1);
        Comparison comparison = Comparison.of(made.results(), Criteria.DEFAULT.withSameMinimumOnly(true));
        assertEquals(
                List.of("apart, n = 2", "b", "48.98", "0"),
                TableKind.MINIMA.of(comparison).rows().getFirst());
        assertEquals(List.of("close, n = 2", "failed, n = 2"), FigureKind.CONVERGENCE.subjects(comparison));
        assertEquals(5, plain(made.results()).rows().size());
    }

    @Test
    void robustnessNamesWhoOvertakesWhom() {
        SequencedMap<String, Results> repeats = new LinkedHashMap<>();
        repeats.put("as given", sixFunctions(new SampleResults("a", "b"), 1, 2));
        repeats.put("noise", sixFunctions(new SampleResults("a", "b"), 10, 11));
        repeats.put("armijo", sixFunctions(new SampleResults("a / armijo", "b / armijo"), FAILED, 2));
        Tabulation table = new Robustness(repeats, Criteria.DEFAULT.withBaseline("b")).table();
        assertEquals(
                List.of("a", "1 (100%)", "1 (100%)", "2 (0%)"), table.rows().getFirst());
        assertEquals(
                List.of(
                        "The ranking changes under 1 of the 2 variations; a loses first place with armijo.",
                        "armijo: b overtakes a; b against a goes from worse to better."),
                table.notes().subList(0, 2));
    }

    private static Results sixFunctions(SampleResults made, long... costs) {
        IntStream.range(0, 6).forEach(i -> made.costs("p" + i, 2, costs));
        return made.results();
    }

    @Test
    void everyKindCopesWithAlmostNothing() {
        String sweep = "<solver id='lbfgs'><parameter name='memory' value='1 | 2'/></solver>";
        for (SampleResults made : List.of(
                new SampleResults(),
                new SampleResults("a").costs("p", 2, 3),
                SampleResults.ofSolvers(sweep).costs("p", 2, FAILED, FAILED),
                SampleResults.ofSolvers(sweep).costs("p", 2, 0, 0),
                SampleResults.ofSolvers(sweep).costs("p", 2, 4, FAILED))) {
            Comparison comparison = plain(made.results());
            for (FigureKind kind : FigureKind.values()) {
                Figure figure = FigureKind.ofId(kind.id()).of(comparison);
                for (Figure.Axis axis : List.of(figure.x(), figure.y())) {
                    double length =
                            axis.scale().position(axis.max()) - axis.scale().position(axis.min());
                    assertTrue(length > 0 && Double.isFinite(length), kind + ": " + axis);
                }
            }
            for (TableKind kind : TableKind.values()) {
                Tabulation table = TableKind.ofId(kind.id()).of(comparison);
                table.rows().forEach(row -> assertEquals(table.columns().size(), row.size()));
                assertTrue(!table.toString().matches("(?s).*(NaN|Infinity).*"), table.toString());
            }
        }
    }

    @Test
    void aHugeProfileIsThinnedButEndsAtTheRightHeight() {
        SampleResults made = new SampleResults("a", "b");
        IntStream.range(0, 5000).forEach(i -> made.costs("p", i + 1, 1, i < 4999 ? i + 1 : FAILED));
        Figure.Curve curve = FigureKind.PERFORMANCE_PROFILE
                .of(plain(made.results()))
                .curves()
                .getLast();
        assertTrue(curve.x().length <= 2002);
        assertEquals(4999.0 / 5000, curve.y()[curve.y().length - 1]);
        for (int i = 0; i < curve.x().length; i += 2) {
            assertEquals(curve.x()[i] / 5000, curve.y()[i]);
        }
    }

    @Test
    void costsAreReadBackAndInvalidOnesRefused() {
        Stream.concat(Measure.USUAL.stream(), Stream.of(Measure.weighted(1e-4, true), Measure.weighted(0, false)))
                .forEach(measure -> assertEquals(measure, Measure.parse(measure.id())));
        for (String text : List.of("", "f+-1g", "f+1.2.3g", "f+99999999999g", "evals")) {
            assertThrows(InputException.class, () -> Measure.parse(text), text);
        }
    }
}
