package org.talweg.problems.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talweg.catalog.Entry;
import org.talweg.catalog.Kind;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Gradient;
import org.talweg.core.problem.Problem;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.CutestProblems;
import org.talweg.testing.DataSet;
import org.talweg.testing.NeedsData;
import org.talweg.testing.ReferenceRow;
import org.talweg.testing.ReferenceTable;

/** The problems against the values that their sources give. */
class SourcesTest {
    /** The start moved by 0.01 sin i, since a symmetric start can hide a mistake in a formula. */
    private static double[] offStart(Problem problem) {
        double[] x = problem.start();
        Arrays.setAll(x, i -> x[i] + 0.01 * StrictMath.sin(i + 1));
        return x;
    }

    private static void assertValues(Problem problem, double[] x, double value, double gradientNorm) {
        double[] gradient = new double[x.length];
        double f = problem.ability(Gradient.class).orElseThrow().valueAndGradient(x, gradient);
        assertEquals(value, f, 1e-12 * f);
        assertEquals(gradientNorm, Vectors.norm(gradient), 1e-12 * Vectors.norm(gradient));
    }

    private static double[] start(String text, int n) {
        String[] pattern = text.split(" ");
        return IntStream.rangeClosed(1, n)
                .mapToDouble(i -> switch (text) {
                    case "i" -> i;
                    case "1/i" -> 1.0 / i;
                    case "1/n" -> 1.0 / n;
                    default -> Double.parseDouble(pattern[(i - 1) % pattern.length]);
                })
                .toArray();
    }

    @Test
    void everyIdentifiedProblemOfThePapersExists() {
        List<String> ids = ReferenceTable.read(getClass(), "paper-problems.csv").column("id");
        List<String> known = BuiltIns.ids(Kind.PROBLEM);

        assertTrue(ids.size() > 100);
        assertEquals(List.of(), ids.stream().filter(id -> !known.contains(id)).toList());
    }

    @Test
    void andreisCollectionHasItsStartsValuesAndMinima() {
        ReferenceTable table = ReferenceTable.read(getClass(), "andrei.csv");
        assertEquals(52, table.rows().size());
        assertEquals(
                table.column("id"),
                BuiltIns.CATALOG.collection("andrei").stream().map(Entry::id).toList());
        for (ReferenceRow row : table.rows()) {
            String id = row.text("id");
            Problem problem = BuiltIns.problem(id, 100);
            double f0 = row.number("f0");
            String minimum = row.text("minimum");

            assertArrayEquals(start(row.text("start"), 100), problem.start(), id);
            assertEquals(f0, problem.value(problem.start()), 1e-13 * Math.abs(f0), id);
            if ("0".equals(minimum)) {
                assertEquals(OptionalDouble.of(0), problem.knownMinimum(), id);
            } else if (!minimum.isEmpty()) {
                assertEquals("none".equals(minimum), problem.knownMinimum().isEmpty(), id);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "cube, CUBE",
        "tridia, TRIDIA",
        "extended-denschna, DENSCHNA",
        "extended-denschnb, DENSCHNB",
        "extended-himmelblau, HIMMELBCLS",
        "dixmaanb, DIXMAANB",
        "dixmaanc, DIXMAANC",
        "dixmaane, DIXMAANE1",
        "dixmaanf, DIXMAANF",
        "dixmaanh, DIXMAANH",
        "dixmaani, DIXMAANI1",
        "dixmaank, DIXMAANK",
        "dixmaanl, DIXMAANL"
    })
    @NeedsData(DataSet.CUTEST)
    void problemsThatCutestAlsoHasAgreeWithIt(String id, String name) {
        ReferenceRow row = CutestProblems.reference().row("problem", name);
        Problem problem = BuiltIns.problem(id, row.integer("n"));

        assertValues(problem, problem.start(), row.number("f0"), row.number("gradient_norm0"));
        assertValues(problem, offStart(problem), row.number("f1"), row.number("gradient_norm1"));
    }

    /** The values come from a separate, literal transcription of the formulas and starts into Python. */
    @ParameterizedTest
    @CsvSource({
        "box-2d, 2, 19.45509148482",
        "biggs-exp3, 3, 1.602625011891",
        "gulf-weibull, 3, 11.7693654111",
        "edgar, 2, 1.985113553639",
        "extended-edgar, 6, 5.997798712603",
        "extended-shallow, 6, 135.0081185878",
        "strait, 6, 2807.88384877",
        "extended-denschnc, 6, 2666.126842425",
        "recipe, 3, 34.15196953889",
        "extended-recipe, 8, 68.21227457991",
        "powell-3, 3, 1.531206065716",
        "extended-powell-3, 8, 2.99580804386",
        "extended-helical-valley, 8, 5002.005920578",
        "extended-wood, 8, 38295.71618858",
        "miele, 4, 2.590311911812",
        "extended-miele, 8, 5.019220619509",
        "cantrell, 4, 1.356690770629",
        "extended-cantrell, 8, 2.515996277674",
        "dixon, 7, 31.9633692009",
        "cosine, 7, 5.265206199696",
        "fletchcr-andrei, 7, 599.5963387412",
        "generalized-quartic-2, 7, 24.01884735805",
        "nonscomp, 7, 867.927952064",
        "tridiagonal-white-holst, 7, 161.8491398137",
        "bdexp, 7, 1.360982591865",
        "eg2, 7, 5.498722673921",
        "non-diagonal, 7, 2406.378736418",
        "oren-power, 7, 782.0389964167",
        "wolfe, 7, 3.634535732058",
        "mancino, 7, 84.41646415332",
        "sum-of-quartics, 7, 978.7502117179",
        "quartc-andrei, 7, 7.024284603683",
        "separable-penalty-1, 7, 95.55979755123",
        "separable-penalty-2, 7, 4606.927324974",
        "exponential-penalty-1, 2, 1684939.058065",
        "exponential-penalty-2, 7, 56.57382289276",
        "tridia-homogeneous, 7, 27.02801595606",
        "biggsb1, 7, 1.970422858418",
        "dqdrtic, 7, 9032.204701446",
        "power-andrei, 7, 139.8420343431",
        "dixmaana, 8, 65.85915207557",
        "dixmaand, 8, 364.0371255433",
        "dixmaang, 8, 177.3399106768",
        "dixmaanj, 8, 92.86487129705",
        "oren-hilbert, 6, 79.38542477009"
    })
    void otherProblemsFollowTheirFormulas(String id, int n, double value) {
        Problem problem = BuiltIns.problem(id, n);
        assertEquals(value, problem.value(offStart(problem)), 1e-12 * value);
    }

    @Test
    void theExponentialPenaltyHasItsPublishedMinimum() {
        assertEquals(
                1151.75817665,
                BuiltIns.problem("exponential-penalty-2", 1000).knownMinimum().orElseThrow(),
                1e-8);
    }
}
