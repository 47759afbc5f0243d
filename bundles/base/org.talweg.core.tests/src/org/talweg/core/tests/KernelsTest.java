package org.talweg.core.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talweg.core.kernels.KernelChoice;
import org.talweg.core.kernels.Kernels;
import org.talweg.core.kernels.ScalarKernels;

/** The kernels on the Vector API against the scalar ones, bit for bit. The test JVM has the module. */
class KernelsTest {
    private static final Kernels SCALAR = new ScalarKernels();
    private static final double[] ODD_VALUES = {
        0.0, -0.0, Double.MIN_VALUE, -Double.MAX_VALUE, Double.NEGATIVE_INFINITY, Double.NaN
    };

    private interface Use {
        /** Returns the kernel's result; it may change the vectors. */
        double of(Kernels kernels, double[][] v, int from, int to);
    }

    /** Five vectors with elements over sixteen decades, so that any other order of summation shows. */
    private static double[][] vectors(long seed, int n) {
        Random random = new Random(seed);
        double[][] v = new double[5][];
        Arrays.setAll(
                v,
                k -> random.doubles(n, -1, 1)
                        .map(x -> Math.scalb(x, random.nextInt(-26, 26)))
                        .toArray());
        if (seed % 3 == 0) {
            for (double[] vector : v) {
                vector[random.nextInt(n)] = ODD_VALUES[random.nextInt(ODD_VALUES.length)];
            }
        }
        return v;
    }

    private static void assertSameBits(Use use) {
        Kernels simd = KernelChoice.simd().orElseThrow();
        Random random = new Random(7);
        for (int seed = 0; seed < 300; seed++) {
            int from = Kernels.LANES * random.nextInt(3);
            int to = from + seed % 70;
            double[][] expected = vectors(seed, to + 5);
            double[][] actual = vectors(seed, to + 5);
            assertEquals(use.of(SCALAR, expected, from, to), use.of(simd, actual, from, to), "seed " + seed);
            assertArrayEquals(expected, actual, "seed " + seed);
        }
    }

    @Test
    void innerProducts() {
        assertSameBits((k, v, from, to) -> k.dot(v[0], to % 5, v[1], from, to));
        assertSameBits((k, v, from, to) -> k.differenceDot(v[0], v[1], v[2], from, to));
        assertSameBits((k, v, from, to) -> k.differencesDot(v[0], v[1], v[2], v[3], from, to));
    }

    @Test
    void fourInnerProductsAtOnce() {
        assertSameBits((k, v, from, to) -> {
            double[] sums = new double[5];
            k.fourDots(v, to % 2, v[to % 5], from, to, sums);
            v[0] = sums;
            return sums[1];
        });
    }

    @Test
    void maxNorm() {
        assertSameBits((k, v, from, to) -> k.maxNorm(v[0], from, to));
        assertSameBits((k, v, from, to) -> {
            v[0] = k.dotAndMaxNorm(v[0], v[1], from, to);
            return v[0][0];
        });
    }

    @ParameterizedTest
    @CsvSource({"2, 3", "0, 3", "1, 0", "2, 2", "0, 0"})
    void combinationsWhicheverVectorsCoincide(int out, int c) {
        assertSameBits((k, v, from, to) ->
                k.combineDot(new Kernels.Combination(0.7, -1.3, v[0], v[4][0], v[1], v[out]), v[c], from, to));
    }

    @Test
    void symmetricUpdate() {
        assertSameBits((k, v, from, to) -> {
            int n = (int) Math.sqrt(v[0].length);
            Kernels.RankTwo update =
                    new Kernels.RankTwo(0.3, -1.7, v[4][0], Arrays.copyOf(v[1], n), Arrays.copyOf(v[2], n));
            k.addSymmetric(update, to % n, v[0]);
            return v[0][0];
        });
    }
}
