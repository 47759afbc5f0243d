package org.talweg.linesearch.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.talweg.core.Parameters;
import org.talweg.core.search.Line;
import org.talweg.core.search.LineSearch;
import org.talweg.core.search.SearchResult;
import org.talweg.core.search.Trial;
import org.talweg.linesearch.Armijo;
import org.talweg.linesearch.FirstStep;
import org.talweg.linesearch.Goldstein;
import org.talweg.linesearch.GrippoLamparielloLucidi;
import org.talweg.linesearch.HagerZhang;
import org.talweg.linesearch.Interpolation;
import org.talweg.linesearch.MoreThuente;
import org.talweg.linesearch.NearExact;
import org.talweg.linesearch.StrongWolfe;
import org.talweg.linesearch.WeakWolfe;
import org.talweg.linesearch.ZhangHager;
import org.talweg.testing.ReferenceRow;
import org.talweg.testing.ReferenceTable;

class LineSearchTest {
    private static final Parameters BASE = Parameters.NONE
            .with("first", "natural")
            .with("max-trials", 60)
            .with("noise", 1e-10)
            .with("c1", 0.01)
            .with("c2", 0.1)
            .with("epsilon", 0.0)
            .with("shrink", 0.5)
            .with("c", 0.25)
            .with("tolerance", 1e-8)
            .with("window", 2)
            .with("eta", 0.5);

    private record Case(Function<Parameters, LineSearch> create, BiPredicate<Trial, Trial> condition) {}

    private static double ratio(Trial origin, Trial trial) {
        return (trial.value() - origin.value()) / (trial.alpha() * origin.slope());
    }

    static Stream<Named<Case>> searches() {
        BiPredicate<Trial, Trial> armijo = (origin, trial) -> ratio(origin, trial) >= 0.01;
        BiPredicate<Trial, Trial> weak = (origin, trial) -> trial.slope() / origin.slope() <= 0.1;
        BiPredicate<Trial, Trial> strong = (origin, trial) -> Math.abs(trial.slope() / origin.slope()) <= 0.1;
        BiPredicate<Trial, Trial> approximate =
                (origin, trial) -> trial.value() <= origin.value() && trial.slope() / origin.slope() >= -0.98;
        return Stream.of(
                Named.of("more-thuente", new Case(MoreThuente::new, armijo.and(strong))),
                Named.of("strong-wolfe", new Case(StrongWolfe::new, armijo.and(strong))),
                Named.of("weak-wolfe", new Case(p -> new WeakWolfe(p.with("cubic", false)), armijo.and(weak))),
                Named.of(
                        "weak-wolfe cubic=true", new Case(p -> new WeakWolfe(p.with("cubic", true)), armijo.and(weak))),
                Named.of("hager-zhang", new Case(HagerZhang::new, weak.and(armijo.or(approximate)))),
                Named.of("armijo", new Case(Armijo::new, armijo)),
                Named.of("nonmonotone-gll", new Case(GrippoLamparielloLucidi::new, armijo)),
                Named.of("nonmonotone-zh", new Case(ZhangHager::new, armijo)),
                Named.of(
                        "goldstein",
                        new Case(Goldstein::new, (origin, trial) -> Math.abs(ratio(origin, trial) - 0.5) <= 0.25)),
                Named.of(
                        "near-exact",
                        new Case(
                                NearExact::new,
                                (origin, trial) -> trial.value() < origin.value()
                                        && Math.abs(trial.slope()) <= Math.max(1e-11, -1e-8 * origin.slope()))));
    }

    private static double stepOf(LineSearch search, Line line) {
        SearchResult result = search.search(line);
        return assertInstanceOf(SearchResult.Found.class, result, result.toString())
                .alpha();
    }

    @Test
    void moreThuenteReproducesItsSixTables() {
        List<ReferenceRow> rows =
                ReferenceTable.read(getClass(), "more-thuente.csv").rows();
        assertEquals(24, rows.size());
        for (ReferenceRow row : rows) {
            int number = row.integer("function");
            PlainLine line = PlainLine.moreThuente(number, row.number("first_step"));
            double alpha =
                    stepOf(new MoreThuente(BASE.with("c1", row.number("c1")).with("c2", row.number("c2"))), line);
            assertEquals(row.integer("evaluations"), line.tried.size(), row.toString());
            assertEquals(row.number("step"), alpha, 1e-5 * alpha, row.toString());
            // The slopes of function 2 are at the level of rounding, and differ between the paper and its own code.
            if (number != 2) {
                assertEquals(1, line.at(alpha).slope() / row.number("slope"), 1e-4, row.toString());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("searches")
    void theStepMeetsTheSearchsConditions(Case search) {
        Random random = new Random(11);
        for (int i = 0; i < 600; i++) {
            PlainLine line = PlainLine.moreThuente(1 + i % 6, StrictMath.pow(10, random.nextDouble(-4, 4)));
            Trial trial = line.at(stepOf(search.create().apply(BASE), line));
            assertTrue(search.condition().test(line.origin(), trial), "function " + (1 + i % 6) + ", " + line.tried);
        }
    }

    @ParameterizedTest
    @MethodSource("searches")
    void aStepOutsideTheDomainIsShortened(Case search) {
        for (double outside : new double[] {Double.NaN, Double.POSITIVE_INFINITY}) {
            for (double first : new double[] {0.01, 3.5, 1e9}) {
                PlainLine line = new PlainLine(
                        a -> a < 3 ? 3 - a - StrictMath.log(3 - a) : outside,
                        a -> a < 3 ? 1 / (3 - a) - 1 : outside,
                        first);
                assertTrue(search.condition()
                        .test(line.origin(), line.at(stepOf(search.create().apply(BASE), line))));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("searches")
    void hopelessLinesFailWithinTheTrialLimit(Case search) {
        PlainLine uphill = new PlainLine(a -> a, a -> 1, 1);
        PlainLine lying = new PlainLine(a -> a, a -> -1, 1);
        assertInstanceOf(SearchResult.Failed.class, search.create().apply(BASE).search(uphill));
        assertInstanceOf(SearchResult.Failed.class, search.create().apply(BASE).search(lying));
        assertEquals(0, uphill.tried.size());
        assertTrue(lying.tried.size() <= 60);
    }

    @Test
    void slopesFindTheStepWhenValuesAreAllTheSame() {
        for (LineSearch search :
                List.of(new MoreThuente(BASE), new StrongWolfe(BASE), new HagerZhang(BASE), new NearExact(BASE))) {
            assertEquals(2, stepOf(search, new PlainLine(a -> 1e8, a -> 1e-12 * (a - 2), 7)), 0.2);
        }
    }

    @Test
    void aCubicWithNoMinimiserGivesNaN() {
        assertEquals(Double.NaN, Interpolation.cubic(new Trial(0, 0, -1), new Trial(1, -2, -4)));
        assertEquals(1, Interpolation.cubic(new Trial(0, 0, -3), new Trial(2, 2, 9)), 1e-15);
    }

    @Test
    void nonMonotoneSearchesCompareWithEarlierValues() {
        // Each line rises by 1 at the unit step, so that step is taken only against a higher reference.
        DoubleFunction<Line> from = f -> new PlainLine(a -> f - a + 2 * a * a, a -> 4 * a - 1, 1);
        LineSearch window = new GrippoLamparielloLucidi(BASE);
        assertArrayEquals(
                new double[] {0.25, 1, 1, 0.25},
                DoubleStream.of(10, 0, 0, 0)
                        .map(f -> stepOf(window, from.apply(f)))
                        .toArray());
        // C = 10, 10/3, 10/7, 2/3.
        LineSearch average = new ZhangHager(BASE);
        assertArrayEquals(
                new double[] {0.25, 1, 1, 0.5},
                DoubleStream.of(10, 0, 0, 0)
                        .map(f -> stepOf(average, from.apply(f)))
                        .toArray());
    }

    /** After a step of 0.5 on a line with φ(0) = 10, φ′(0) = −8 and ‖d‖ = 4 comes φ = 9 − 4α + 5α², with ‖d‖ = 1. */
    @ParameterizedTest
    @CsvSource({
        "unit, 1, 1",
        "natural, 0.25, 3",
        "quadratic, 0.25, 0.505",
        "decrease, 0.25, 0.5",
        "slope, 0.25, 1",
        "length, 0.25, 2",
        "refine, 0.8, 0.4",
        "previous, 0.25, 0.5",
        "probe, 0.25, 0.4"
    })
    void firstStepRules(String rule, double first, double second) {
        record Stage(
                double f, double slope, double directionNorm, double previousStep, boolean isFresh, double naturalStep)
                implements Line {
            @Override
            public Trial origin() {
                return trial(0);
            }

            @Override
            public Trial trial(double alpha) {
                return new Trial(alpha, f + slope * alpha + 5 * alpha * alpha, slope + 10 * alpha);
            }
        }
        FirstStep steps = new FirstStep(Parameters.NONE.with("first", rule));
        assertEquals(first, steps.on(new Stage(10, -8, 4, Double.NaN, true, 3)), 1e-12);
        assertEquals(second, steps.on(new Stage(9, -4, 1, 0.5, false, 3)), 1e-12);
    }

    @Test
    void refineKeepsItsGuessWhereTheLineIsNoParabola() {
        Line quartic = new Line() {
            @Override
            public Trial origin() {
                return trial(0);
            }

            @Override
            public Trial trial(double alpha) {
                return new Trial(alpha, StrictMath.pow(alpha - 3, 4), 4 * StrictMath.pow(alpha - 3, 3));
            }
        };
        assertEquals(1, new FirstStep(Parameters.NONE.with("first", "refine")).on(quartic));
    }
}
