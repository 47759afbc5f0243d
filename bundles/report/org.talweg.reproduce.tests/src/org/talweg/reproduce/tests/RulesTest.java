package org.talweg.reproduce.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talweg.catalog.Spec;
import org.talweg.core.Numbers;
import org.talweg.core.run.Counts;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;
import org.talweg.core.run.Sample;
import org.talweg.core.run.StoppingRules;
import org.talweg.experiment.ProblemCase;
import org.talweg.experiment.RunRequest;
import org.talweg.experiment.StartPoint;
import org.talweg.reproduce.CostMeasure;
import org.talweg.reproduce.Rerun;
import org.talweg.reproduce.Rule;
import org.talweg.reproduce.Rules;
import org.talweg.reproduce.Runs;
import org.talweg.reproduce.Verdict;
import org.talweg.testing.BuiltIns;

/** Each threshold from both sides, on made-up counts. A negative count is a failed run. */
class RulesTest {
    private static Runs runs(String ofA, String ofB) {
        List<Rerun> runs = new ArrayList<>();
        Map.of("a", ofA, "b", ofB).forEach((label, counts) -> {
            double[] iterations = Numbers.parseList(counts);
            for (int i = 0; i < iterations.length; i++) {
                runs.add(run(label, i + 1, (long) iterations[i]));
            }
        });
        return new Runs(BuiltIns.CATALOG, Set.of("a", "b"), runs);
    }

    private static Rerun run(String label, int n, long iterations) {
        ProblemCase problem = new ProblemCase("p", Spec.parse("p"), n, StartPoint.STANDARD, false);
        Sample point = new Sample(new double[0], 0, 0);
        return new Rerun(
                "e",
                new RunRequest(label, Spec.parse(label), Optional.empty(), problem, StoppingRules.DEFAULT),
                new Outcome(
                        iterations < 0 ? Reason.ITERATION_LIMIT : Reason.SMALL_GRADIENT,
                        "",
                        point,
                        point,
                        new Counts(count -> Math.abs(iterations), Map.of()),
                        0,
                        0));
    }

    private static Rule rule(String name) {
        return switch (name) {
            case "cheaper" -> Rules.cheaper(CostMeasure.ITERATIONS, "a", "b");
            case "halves" -> Rules.saves(0.5, CostMeasure.ITERATIONS, "a", "b");
            case "noWorse" -> Rules.noWorse(CostMeasure.ITERATIONS, "a", "b");
            case "level" -> Rules.level(CostMeasure.ITERATIONS, "a", "b");
            case "solvesMore" -> Rules.solvesMore("a", "b");
            case "solvesAll" -> Rules.solvesAll("a");
            default -> Rules.all(rule("cheaper"), rule("solvesAll"), Rules.untestable("Time."));
        };
    }

    @ParameterizedTest
    @CsvSource({
        "cheaper, 98, 100, HOLDS",
        "cheaper, 99, 100, MIXED",
        "cheaper, 100, 100, DOES_NOT_HOLD",
        "cheaper, 0, 0, DOES_NOT_HOLD",
        "cheaper, 11 11 10, 10 10 900, MIXED",
        "cheaper, 10 -1, 20 20, MIXED",
        "cheaper, 30 20, 20 -900, MIXED",
        "cheaper, -1, 20, DOES_NOT_HOLD",
        "cheaper, -1, -1, UNTESTABLE",
        "cheaper, 5, '', UNTESTABLE",
        "halves, 625, 1000, HOLDS",
        "halves, 626, 1000, MIXED",
        "halves, 875, 1000, MIXED",
        "halves, 876, 1000, DOES_NOT_HOLD",
        "noWorse, 110, 100, HOLDS",
        "noWorse, 111, 100, MIXED",
        "noWorse, 126, 100, DOES_NOT_HOLD",
        "level, 100, 125, HOLDS",
        "level, 100, 126, MIXED",
        "level, 100 5, 100 -5, MIXED",
        "level, 100, 201, DOES_NOT_HOLD",
        "level, 201, 100, DOES_NOT_HOLD",
        "solvesMore, 1 1, 1 -1, HOLDS",
        "solvesMore, -1 1, 1 -1, DOES_NOT_HOLD",
        "solvesAll, 1 1, 1 1, HOLDS",
        "solvesAll, 1 -1, 1 1, MIXED",
        "solvesAll, 1 -1 -1, 1 1 1, DOES_NOT_HOLD",
        "all, 1, 2, HOLDS",
        "all, 2, 1, MIXED",
        "all, -1, 1, DOES_NOT_HOLD"
    })
    void verdictsFollowTheStatedThresholds(String rule, String ofA, String ofB, Verdict expected) {
        assertEquals(expected, rule(rule).on(runs(ofA, ofB)).verdict());
    }

    @Test
    void failuresAreLeftOutOfTheTotalsAndCounted() {
        assertEquals(
                "a takes 40 iterations against 50 for b (80%) on the 3 that both solve, fewer on 1 and more on 1,"
                        + " and solves 4 of 4 against 3.",
                rule("cheaper").on(runs("10 10 20 7", "10 25 15 -900")).evidence());
    }

    @Test
    void aMistypedLabelIsAnErrorAndNoVerdict() {
        assertThrows(IllegalArgumentException.class, () -> Rules.solvesAll("c").on(runs("1", "1")));
    }
}
