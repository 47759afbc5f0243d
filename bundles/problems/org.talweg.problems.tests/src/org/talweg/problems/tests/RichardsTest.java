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
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.core.InputException;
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
import org.talweg.testing.ReferenceRow;
import org.talweg.testing.ReferenceTable;

class RichardsTest {
    private static GrowthData sampled(DoubleUnaryOperator weight, int count, double spacing) {
        double[] times = IntStream.range(0, count).mapToDouble(i -> i * spacing).toArray();
        return new GrowthData(times, Arrays.stream(times).map(weight).toArray());
    }

    private static void assertRefused(String cause, Runnable action) {
        String message = assertThrows(InputException.class, action::run).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 6, 12})
    void theDataAreThoseOfTheThesis(int inches) {
        List<ReferenceRow> rows =
                ReferenceTable.read(getClass(), "phua-1971-douglas-fir.csv").rows();
        GrowthData data = DouglasFir.atSpacing(inches);
        assertArrayEquals(rows.stream().mapToInt(row -> row.integer("week")).toArray(), DouglasFir.weeks());
        assertArrayEquals(rows.stream().mapToDouble(row -> row.number("t")).toArray(), data.times(), 1e-14);
        assertArrayEquals(
                rows.stream()
                        .mapToDouble(row -> row.number("spacing_" + inches))
                        .toArray(),
                data.weights());
    }

    @Test
    void caustonsStartsAndTheMinimaAreThePublishedOnes() {
        List<ReferenceRow> rows =
                ReferenceTable.read(getClass(), "phua-1971-richards-fits.csv").rows();
        assertEquals(4, rows.size());
        for (ReferenceRow row : rows) {
            RichardsCurve start = CaustonStart.of(DouglasFir.atSpacing(row.integer("spacing")));
            double[] printed = row.vector("start");
            assertEquals(row.number("a"), StrictMath.log(start.asymptote()), 5e-8);
            assertEquals(row.number("nu"), start.nu());
            assertArrayEquals(printed, new double[] {start.beta(), start.rate()}, 5e-5);

            Problem full = BuiltIns.problem("richards-fir-" + row.text("spacing") + "-full");
            Problem reduced = BuiltIns.problem("richards-fir-" + row.text("spacing"));
            assertArrayEquals(printed, reduced.start());
            // The reference value was computed with ln A rounded to seven decimals.
            assertEquals(row.number("full_f0"), full.value(full.start()), 5e-8);
            assertEquals(row.number("reduced_f0"), reduced.value(reduced.start()), 5e-9);
            for (Problem problem : List.of(full, reduced)) {
                Sample best = BuiltIns.solve("newton", problem, StoppingRules.DEFAULT.withGradientTolerance(1e-11))
                        .best();
                assertEquals(row.number("f_min"), best.value(), 1e-9);
                assertEquals(problem.knownMinimum().orElseThrow(), best.value(), 1e-9);
                RichardsCurve curve = ((RichardsFit) problem).curve(best.x());
                if (row.text("minimiser").isEmpty()) {
                    // The minimum is approached as β grows without bound, with this ratio K/β.
                    assertEquals(-1.984, curve.rate() / curve.beta(), 1e-3);
                } else {
                    assertArrayEquals(row.vector("minimiser"), new double[] {curve.beta(), curve.rate()}, 1e-5);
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
