package org.talweg.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.analysis.Comparison;
import org.talweg.analysis.Criteria;
import org.talweg.analysis.FigureKind;
import org.talweg.figure.Figure;
import org.talweg.results.Results;

/** Sweeps are found from the solvers' parameters, whatever their labels say. */
class SweepTest {
    private static String solver(String id, String label, String... children) {
        String escaped = label.replace("&", "&amp;").replace("'", "&apos;");
        return "<solver id='" + id + "' label='" + escaped + "'>" + String.join("", children) + "</solver>";
    }

    private static String set(String name, String value) {
        return "<parameter name='" + name + "' value='" + value + "'/>";
    }

    private static String search(String id, String parameter) {
        return "<lineSearch id='" + id + "'>" + parameter + "</lineSearch>";
    }

    /** On one problem, which the k-th solver solves at a cost of k. */
    private static Results results(String... elements) {
        SampleResults made = SampleResults.ofSolvers(String.join("", elements));
        return made.costs(
                        "p",
                        2,
                        LongStream.rangeClosed(1, made.results().solvers().size())
                                .toArray())
                .results();
    }

    private static Comparison compare(String... elements) {
        return Comparison.of(results(elements), Criteria.DEFAULT);
    }

    /** Each curve as its label, its values and its costs. */
    private static List<String> curves(Comparison comparison, String parameter) {
        return FigureKind.SWEEP.of(comparison, parameter).curves().stream()
                .map(curve -> curve.label() + ": " + Arrays.toString(curve.x()) + " "
                        + Arrays.toString(
                                Arrays.stream(curve.y()).mapToLong(Math::round).toArray()))
                .toList();
    }

    @Test
    void aSweepPlotsTheMeanCostWhereEveryValueSolved() {
        Results results = SampleResults.ofSolvers(solver("lbfgs", "", set("memory", "10 | 3"), search("armijo", ""))
                        + solver("cg-fr", "", set("period", "n | 2n"))
                        + solver("lbfgs", "", set("memory", "1")))
                .costs("p", 2, 2, 9, 1, 1, SampleResults.FAILED)
                .costs("q", 2, 8, 4, 1, 1, 1)
                .costs("r", 2, SampleResults.FAILED, 1000, 1, 1, 1)
                .results();
        Comparison comparison = Comparison.of(results, Criteria.DEFAULT);
        assertEquals(List.of("memory", "period"), FigureKind.SWEEP.subjects(comparison));
        Figure.Curve curve = FigureKind.SWEEP.of(comparison).curves().getFirst();
        assertEquals("lbfgs / armijo", curve.label());
        assertArrayEquals(new double[] {3, 10}, curve.x());
        assertArrayEquals(new double[] {6, 4}, curve.y(), 1e-14);
        assertArrayEquals(
                new double[] {1, 2.0 / 3},
                FigureKind.SWEEP_SOLVED.of(comparison).curves().getFirst().y());
        assertEquals("2n", FigureKind.SWEEP.of(comparison, "period").x().tick(1));
    }

    @Test
    void aTypedMethodIsSweptOverItsNumbersAndNotOverItsFormulas() {
        Comparison comparison = compare(
                solver("cg-formula", "", set("beta", "dot(g, y - t*s)"), set("t", "0 | 1")),
                solver("cg-formula", "", set("beta", "norm(g)")),
                solver("cg-formula", "", set("beta", "norm(y)")));
        assertEquals(List.of("t"), FigureKind.SWEEP.subjects(comparison));
        assertEquals(List.of("beta=dot(g, y - t*s): [0.0, 1.0] [1, 2]"), curves(comparison, "t"));
    }

    @Test
    void aLabelThatIsOnlyTheSettingLeavesTheParametersName() {
        assertEquals(
                List.of("beta: [0.0, 0.5] [1, 2]"),
                curves(compare(solver("cg-formula", "", set("beta", "0 | 0.5"))), "beta"));
    }

    @Test
    void aBarInAFormulaIsNoSweep() {
        Comparison comparison = compare(
                solver("cg-formula", "", set("restart", "dot(g, y) > 1 || dot(d, y) > 2")),
                solver("lbfgs", "", set("memory", "3 | 5")));
        assertEquals(List.of("memory"), FigureKind.SWEEP.subjects(comparison));
        assertEquals(List.of("lbfgs: [3.0, 5.0] [2, 3]"), curves(comparison, "memory"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "L-BFGS",
                "mine (m=2) [a, b]",
                "5\" disk",
                "a \"b",
                "\"x\" 'y' \\",
                "memory=3",
                "memory=7 c2=1",
                "=",
                "x / y | z",
                "β & γ"
            })
    void aSweepSurvivesAnyLabel(String label) {
        Comparison comparison = compare(solver("lbfgs", label, set("memory", "3 | 5")), solver("bfgs", "a \"quote"));
        assertEquals(List.of("memory"), FigureKind.SWEEP.subjects(comparison));
        assertEquals(List.of(label + ": [3.0, 5.0] [1, 2]"), curves(comparison, "memory"));
    }

    @Test
    void labelsThatOnlyLookLikeASweepMakeNone() {
        Comparison comparison = compare(solver("bfgs", "x m=1"), solver("dfp", "x m=2"), solver("bfgs", "x m=3"));
        assertEquals(List.of(), FigureKind.SWEEP.subjects(comparison));
    }

    @Test
    void solversThatAreListedOneByOneMakeASweepOfTheirTrueValues() {
        for (List<String> labels : List.of(
                List.of("", "", "lbfgs"),
                List.of("L memory=3", "L memory=5", "L"),
                List.of("short", "long", "lbfgs"),
                List.of("L memory=5", "L memory=3", "lbfgs"))) {
            Comparison comparison = compare(
                    solver("lbfgs", labels.get(0), set("memory", "3")),
                    solver("lbfgs", labels.get(1), set("memory", "5")));
            assertEquals(List.of(labels.get(2) + ": [3.0, 5.0] [1, 2]"), curves(comparison, "memory"));
        }
    }

    @Test
    void aLabelOnOneOfTwoSolversLeavesTheirSweep() {
        Comparison comparison =
                compare(solver("lbfgs", "", set("memory", "2")), solver("lbfgs", "recommended", set("memory", "20")));
        assertEquals(List.of("lbfgs: [2.0, 20.0] [1, 2]"), curves(comparison, "memory"));
    }

    @Test
    void aLabelledSolverStandsForItsDefault() {
        Comparison ofSolver = compare(solver("cg-dl", "DL t=0.1"), solver("cg-dl", "DL t=0.5", set("t", "0.5")));
        assertEquals(List.of("DL: [0.1, 0.5] [1, 2]"), curves(ofSolver, "t"));
        Comparison ofSearch =
                compare(solver("cg-fr", "FR c2=0.1"), solver("cg-fr", "FR c2=0.4", search("", set("c2", "0.4"))));
        assertEquals(List.of("FR: [0.1, 0.4] [1, 2]"), curves(ofSearch, "c2"));
    }

    @Test
    void noTwoCurvesHaveOneName() {
        Comparison comparison = compare(
                solver("lbfgs", "small", set("memory", "2")),
                solver("lbfgs", "large", set("memory", "20")),
                solver("lbfgs", "", set("memory", "3 | 7")));
        assertEquals(
                List.of("lbfgs: [3.0, 7.0] [3, 4]", "small, large: [2.0, 20.0] [1, 2]"), curves(comparison, "memory"));
    }

    @Test
    void labelledSweepsAndBaselinesStayApart() {
        Comparison comparison = compare(
                solver("lbfgs", "A", set("memory", "3 | 5")),
                solver("lbfgs", "B", set("memory", "7 | 9")),
                solver("lbfgs", "baseline", set("memory", "4")),
                solver("lbfgs", ""));
        assertEquals(List.of("A: [3.0, 5.0] [1, 2]", "B: [7.0, 9.0] [3, 4]"), curves(comparison, "memory"));
    }

    @Test
    void twoParametersGiveACurveForEachValueOfTheOther() {
        Results results = results(solver("lbfgs", "L", set("memory", "3 | 5"), search("", set("c2", "0.5 | 0.9"))));
        Comparison all = Comparison.of(results, Criteria.DEFAULT);
        assertEquals(List.of("L c2=0.5: [3.0, 5.0] [1, 3]", "L c2=0.9: [3.0, 5.0] [2, 4]"), curves(all, "memory"));
        assertEquals(List.of("L memory=3: [0.5, 0.9] [1, 2]", "L memory=5: [0.5, 0.9] [3, 4]"), curves(all, "c2"));

        Comparison lastTwo = Comparison.of(results, results.runs().subList(2, 4), Criteria.DEFAULT);
        assertEquals(List.of("c2"), FigureKind.SWEEP.subjects(lastTwo));
        assertEquals(List.of("L memory=5: [0.5, 0.9] [3, 4]"), curves(lastTwo, "c2"));
    }

    @Test
    void anExperimentThatDoesNotFitItsResultsGivesNoSweep() {
        Results results = results(solver("lbfgs", "", set("memory", "3 | 5")));
        for (String text : List.of(
                "",
                "<a/>",
                results.experiment().replace("3 | 5", "3 | 4 | 5"),
                results.experiment().replace("3 | 5", "3"))) {
            Results damaged = new Results(text, Map.of(), results.solvers(), 2, results.runs());
            assertEquals(List.of(), FigureKind.SWEEP.subjects(Comparison.of(damaged, Criteria.DEFAULT)), text);
        }
    }
}
