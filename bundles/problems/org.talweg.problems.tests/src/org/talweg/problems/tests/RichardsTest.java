package org.talweg.problems.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import org.talweg.core.problem.Problem;
import org.talweg.core.run.Sample;
import org.talweg.core.run.StoppingRules;
import org.talweg.problems.richards.CaustonStart;
import org.talweg.problems.richards.DouglasFir;
import org.talweg.problems.richards.GrowthData;
import org.talweg.problems.richards.ReducedFit;
import org.talweg.problems.richards.RichardsCurve;
import org.talweg.problems.richards.RichardsFit;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.DataSet;
import org.talweg.testing.NeedsData;
import org.talweg.testing.SharedData;

class RichardsTest {
    private static double[] numbers(String text) {
        return Numbers.parseList(text.replace('−', '-'));
    }

    private static GrowthData sampled(DoubleUnaryOperator weight, int count, double spacing) {
        double[] times = IntStream.range(0, count).mapToDouble(i -> i * spacing).toArray();
        return new GrowthData(times, Arrays.stream(times).map(weight).toArray());
    }

    private static void assertRefused(String cause, Runnable action) {
        String message = assertThrows(InputException.class, action::run).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @ParameterizedTest
    @CsvSource({"2, 2", "4, 6", "6, 4", "12, 5"})
    @NeedsData(DataSet.CHECK_VALUES)
    void theDataAreThoseOfTheThesis(int inches, int column) {
        List<double[]> rows = SharedData.lines("methods/tables/phua-1971-table5-1.csv").stream()
                .skip(1)
                .map(Numbers::parseList)
                .toList();
        GrowthData data = DouglasFir.atSpacing(inches);
        assertArrayEquals(rows.stream().mapToInt(row -> (int) row[0]).toArray(), DouglasFir.weeks());
        assertArrayEquals(rows.stream().mapToDouble(row -> row[1]).toArray(), data.times(), 1e-14);
        assertArrayEquals(rows.stream().mapToDouble(row -> row[column]).toArray(), data.weights());
    }

    @Test
    @NeedsData(DataSet.CHECK_VALUES)
    void caustonsStartsAndTheMinimaAreThePublishedOnes() {
        List<List<String>> rows = SharedData.tableRows("methods/phua-1971.md").stream()
                .filter(cells -> cells.size() == 9 && cells.get(0).matches("\\d+"))
                .toList();
        assertEquals(4, rows.size());
        for (List<String> row : rows) {
            RichardsCurve start = CaustonStart.of(DouglasFir.atSpacing(Integer.parseInt(row.get(0))));
            double[] printed = numbers(row.get(3) + "," + row.get(4));
            assertEquals(Numbers.parse(row.get(1)), StrictMath.log(start.asymptote()), 5e-8);
            assertEquals(Numbers.parse(row.get(2).split("/")[1]), start.nu());
            assertArrayEquals(printed, new double[] {start.beta(), start.rate()}, 5e-5);

            Problem full = BuiltIns.problem("richards-fir-" + row.get(0) + "-full");
            Problem reduced = BuiltIns.problem("richards-fir-" + row.get(0));
            assertArrayEquals(printed, reduced.start());
            // The reference took a to seven decimals.
            assertEquals(Numbers.parse(row.get(5)), full.value(full.start()), 5e-8);
            assertEquals(Numbers.parse(row.get(6)), reduced.value(reduced.start()), 5e-9);
            for (Problem problem : List.of(full, reduced)) {
                Sample best = BuiltIns.solve("newton", problem, StoppingRules.DEFAULT.withGradientTolerance(1e-11))
                        .best();
                assertEquals(Numbers.parse(row.get(7)), best.value(), 1e-9);
                assertEquals(problem.knownMinimum().orElseThrow(), best.value(), 1e-9);
                RichardsCurve curve = ((RichardsFit) problem).curve(best.x());
                if ("not attained".equals(row.get(8))) {
                    assertEquals(-1.984, curve.rate() / curve.beta(), 1e-3);
                } else {
                    assertArrayEquals(numbers(row.get(8)), new double[] {curve.beta(), curve.rate()}, 1e-5);
                }
            }
        }
    }

    @Test
    void theFitRecoversACurveInAnyUnits() {
        Random random = new Random(3);
        for (int i = 0; i < 20; i++) {
            double spacing = StrictMath.pow(10, random.nextInt(-3, 4));
            RichardsCurve truth = new RichardsCurve(
                    StrictMath.pow(10, random.nextInt(-100, 100)),
                    random.nextDouble(0.7, 4),
                    random.nextDouble(4, 8),
                    -random.nextDouble(0.3, 0.5) / spacing);
            GrowthData data = sampled(truth::weight, 40, spacing);
            RichardsFit fit = new ReducedFit(data, CaustonStart.of(data));
            RichardsCurve found = fit.curve(
                    BuiltIns.solve("levenberg-marquardt", fit, StoppingRules.DEFAULT.withGradientTolerance(1e-11))
                            .best()
                            .x());
            assertEquals(1, found.asymptote() / truth.asymptote(), 1e-6);
            assertEquals(truth.nu(), found.nu(), 1e-6);
            assertEquals(1, found.rate() / truth.rate(), 1e-6);
        }
    }

    @Test
    void orderAndReplicatesDoNotChangeTheStart() {
        GrowthData data = DouglasFir.atSpacing(6);
        double[] times = new double[42];
        double[] weights = new double[42];
        Arrays.setAll(times, i -> data.times()[i * 8 % 21]);
        Arrays.setAll(weights, i -> data.weights()[i * 8 % 21] * (i < 21 ? 2 : 0.5));
        RichardsCurve pooled = CaustonStart.of(new GrowthData(times, weights));
        for (double t : data.times()) {
            assertEquals(CaustonStart.of(data).weight(t), pooled.weight(t), 1e-10);
        }
    }

    @Test
    void unsuitableDataAreRefusedWithTheCause() {
        assertRefused("not 4", () -> CaustonStart.of(sampled(t -> 1 + t, 4, 1)));
        assertRefused("no ν", () -> CaustonStart.of(sampled(t -> 3, 9, 1)));
        assertRefused("do not grow", () -> CaustonStart.of(sampled(t -> StrictMath.exp(-t * t), 9, 0.2)));
        assertRefused("no weight lies below", () -> CaustonStart.of(sampled(t -> 1 + StrictMath.exp(-t), 9, 1)));
        assertRefused("slow down", () -> CaustonStart.of(sampled(t -> StrictMath.exp(t * t), 9, 0.2)));
        assertRefused("observation 3", () -> sampled(t -> 2 - t, 5, 1));
        assertRefused("observation 1", () -> sampled(t -> Double.NaN, 5, 1));
        assertRefused("1 weight for 2 times", () -> new GrowthData(new double[2], new double[1]));
        assertRefused("not 5", () -> DouglasFir.atSpacing(5));
    }

    @Test
    void aFlatCurveIsOutsideTheReducedDomain() {
        assertEquals(Double.NaN, BuiltIns.problem("richards-fir-4").value(new double[] {3, 0}));
    }
}
