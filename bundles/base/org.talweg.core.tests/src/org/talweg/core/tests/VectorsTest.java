package org.talweg.core.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.core.math.Parallelism;
import org.talweg.core.math.Vectors;

class VectorsTest {
    private static double[] random(int n, long seed) {
        return new Random(seed)
                .doubles(n, -1, 1)
                .map(x -> Math.scalb(x, (int) (26 * x)))
                .toArray();
    }

    /** The documented order, written the slow way. */
    private static double referenceDot(double[] a, double[] b) {
        double total = 0;
        for (int from = 0; from < a.length; from += 4096) {
            double[] s = new double[8];
            for (int i = from; i < Math.min(a.length, from + 4096); i++) {
                s[i % 8] += a[i] * b[i];
            }
            total += ((s[0] + s[1]) + (s[2] + s[3])) + ((s[4] + s[5]) + (s[6] + s[7]));
        }
        return total;
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 15, 4095, 4096, 4097, 131_072, 300_001})
    void sumsHaveTheDocumentedOrderOnAnyNumberOfThreads(int n) {
        double[] a = random(n, 1);
        double[] b = random(n, 2);
        double[] expected = new double[n];
        Arrays.setAll(expected, i -> 2 * a[i] + 0.3 * b[i]);
        for (int threads : new int[] {1, 2, 7}) {
            assertEquals(referenceDot(a, b), Parallelism.with(threads, () -> Vectors.dot(a, b)));
            assertArrayEquals(expected, Parallelism.with(threads, () -> {
                double[] out = new double[n];
                Vectors.combine(2, a, 0.3, b, out);
                return out;
            }));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 17, 4097, 140_003})
    void fusedPassesGiveTheBitsOfSeparateOnes(int n) {
        double[] a = random(n, 1);
        double[] b = random(n, 2);
        double[] c = random(n, 3);
        double[] ab = new double[n];
        double[] cb = new double[n];
        double[] combined = new double[n];
        Arrays.setAll(ab, i -> a[i] - b[i]);
        Arrays.setAll(cb, i -> c[i] - b[i]);
        Arrays.setAll(combined, i -> 0.7 * (2 * a[i] + 0.3 * b[i]));
        double[] expected = {
            referenceDot(ab, c),
            referenceDot(ab, cb),
            referenceDot(c, combined),
            Arrays.stream(a).map(Math::abs).max().orElse(0)
        };
        for (int threads : new int[] {1, 2, 7}) {
            double[] out = new double[n];
            assertArrayEquals(expected, Parallelism.with(threads, () -> new double[] {
                Vectors.differenceDot(a, b, c),
                Vectors.differenceDot(a, b, c, b),
                Vectors.combineDot(0.7, 2, a, 0.3, b, out, c),
                Vectors.maxNorm(a)
            }));
            assertArrayEquals(combined, out);
            assertArrayEquals(
                    new double[] {referenceDot(a, b), expected[3]},
                    Parallelism.with(threads, () -> Vectors.dotAndMaxNorm(a, b)));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void matrixKernelsReachEveryRowOnAnyNumberOfThreads(int threads) {
        int n = 371;
        double[] a = random(n, 1);
        double[] b = random(n, 2);
        double[] matrix = random(n * n, 3);
        double[] updated = new double[n * n];
        Arrays.setAll(updated, k -> {
            int i = k / n;
            int j = k % n;
            return matrix[k] + (2 * (a[i] * a[j]) + 3 * (a[i] * b[j] + b[i] * a[j]) + 5 * (b[i] * b[j]));
        });
        double[] product = new double[n];
        Arrays.setAll(product, i -> referenceDot(Arrays.copyOfRange(updated, i * n, i * n + n), a));
        assertArrayEquals(product, Parallelism.with(threads, () -> {
            double[] out = new double[n];
            Vectors.addSymmetric(2, 3, 5, a, b, matrix);
            Vectors.multiply(matrix, a, out);
            return out;
        }));
        assertArrayEquals(updated, matrix);
    }

    @ParameterizedTest
    @CsvSource({"5, 0", "5, 1", "19, 3", "4099, 4", "4099, 10", "140003, 5"})
    void passesOverManyVectorsGiveTheBitsOfSeparateOnes(int n, int count) {
        double[] v = random(n, 100);
        double[] betas = random(count, 101);
        double[][] vectors = new double[count][];
        double[] products = new double[count];
        double[] combined = new double[n];
        Vectors.scale(-0.3, v, combined);
        for (int j = 0; j < count; j++) {
            vectors[j] = random(n, j);
            products[j] = referenceDot(vectors[j], v);
            Vectors.addScaled(betas[j], vectors[j], combined);
        }
        for (int threads : new int[] {1, 2}) {
            double[] out = random(n, 102);
            assertArrayEquals(products, Parallelism.with(threads, () -> Vectors.dots(vectors, v)));
            assertEquals(
                    referenceDot(v, combined),
                    Parallelism.with(threads, () -> Vectors.combineDot(-0.3, v, betas, vectors, out, v)));
            assertArrayEquals(combined, out);
        }
    }

    @Test
    void faultOnAnyThreadReachesTheCaller() {
        double[] whole = new double[300_000];
        double[] tooShort = new double[150_000];
        assertThrows(IndexOutOfBoundsException.class, () -> Parallelism.with(2, () -> Vectors.dot(tooShort, whole)));
    }

    @Test
    void normSurvivesOverflowAndUnderflow() {
        assertEquals(5e200, Vectors.norm(new double[] {3e200, -4e200}), 1e186);
        assertEquals(5e-200, Vectors.norm(new double[] {3e-200, -4e-200}), 1e-214);
        assertEquals(0, Vectors.norm(new double[3]));
    }

    @Test
    void maxNormDoesNotLoseNaN() {
        assertEquals(3, Vectors.maxNorm(new double[] {1, -3, 2}));
        assertEquals(Double.NaN, Vectors.maxNorm(new double[] {1, Double.NaN, Double.POSITIVE_INFINITY}));
    }
}
