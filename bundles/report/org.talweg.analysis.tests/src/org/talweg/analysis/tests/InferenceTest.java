package org.talweg.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.talweg.analysis.inference.Bootstrap;
import org.talweg.analysis.inference.Holm;
import org.talweg.analysis.inference.Wilcoxon;

/** The expected figures of Wilcoxon's test and of Student's interval are SciPy 1.10.1's. */
class InferenceTest {
    private static void expect(double statistic, double p, double... differences) {
        Wilcoxon test = Wilcoxon.of(differences);
        assertEquals(statistic, Math.min(test.positiveRanks(), test.negativeRanks()));
        assertEquals(p, test.p(), 1e-12 * p);
    }

    private static double[] everyThirdNegative(int n) {
        return IntStream.rangeClosed(1, n).mapToDouble(i -> i % 3 == 0 ? -i : i).toArray();
    }

    /** {@code wilcoxon(d, method="exact")}. */
    @Test
    void wilcoxonIsExactUpToFifty() {
        expect(24, 0.041259765625, 6, 8, 14, 16, 23, 24, 28, 29, 41, -48, 49, 56, 60, -67, 75);
        expect(0, 0.03125, 1, 2, 3, 4, 5, 6);
        expect(408, 0.02616696817119646, everyThirdNegative(50));
    }

    /** {@code permutation_test} over all signs, since that version's exact method takes neither ties nor zeros. */
    @Test
    void wilcoxonStaysExactWithTiesAndZeros() {
        expect(11.5, 0.11328125, 1, 1, 2, -2, 3, 3, 3, -4, 5, 5, 0, 0);
        expect(4.5, 0.0703125, 1, 1, 1, 1, 1, 1, 1, -1);
        expect(7, 0.1484375, 0, 2, -1, 3, 5, 4, 0, 7, -6, 8);
        expect(0, 1, 0, 0, 0);
    }

    /** {@code wilcoxon(d, method="approx")}. */
    @Test
    void wilcoxonIsNormalBeyondFifty() {
        expect(459, 0.055852182035584695, everyThirdNegative(51));
        expect(26733, 7.593161666716255e-09, everyThirdNegative(400));
        expect(
                1047,
                0.06292727447588767,
                IntStream.range(0, 90).mapToDouble(i -> i * i % 11 - 3).toArray());
        expect(
                1176,
                0.2527573084734016,
                IntStream.range(0, 80).mapToDouble(i -> i * 7 % 12 - 5).toArray());
    }

    @Test
    void holmStepsDownAndNeverFalls() {
        assertArrayEquals(
                new double[] {0.03, 0.06, 0.06, 0.02}, Holm.adjust(new double[] {0.01, 0.04, 0.03, 0.005}), 1e-15);
        assertArrayEquals(new double[] {1, 1}, Holm.adjust(new double[] {0.9, 0.6}));
    }

    @Test
    void theIntervalIsCloseToStudents() {
        Bootstrap.Interval interval = Bootstrap.ofMean(IntStream.rangeClosed(1, 12)
                .mapToDouble(i -> StrictMath.sin(i * i))
                .toArray());
        assertEquals(-0.5997386647548404, interval.low(), 0.05);
        assertEquals(0.3368330706571715, interval.high(), 0.05);
        assertTrue(Double.isNaN(Bootstrap.ofMean(new double[] {1, 2, 3, 4, 5}).low()));
    }

    @Test
    void theIntervalCoversTheMeanNineteenTimesInTwenty() {
        Random random = new Random(1);
        long covered = Stream.generate(() -> Bootstrap.ofMean(
                        DoubleStream.generate(random::nextGaussian).limit(10).toArray()))
                .limit(1000)
                .filter(interval -> interval.low() <= 0 && 0 <= interval.high())
                .count();
        // Three standard errors of 1000 trials.
        assertEquals(950, covered, 21);
    }
}
