package org.talweg.core.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talweg.core.math.DenseSymmetric;
import org.talweg.core.math.Parallelism;
import org.talweg.core.math.Vectors;

class DenseSymmetricTest {
    @ParameterizedTest
    @CsvSource({"0, 1", "1, 1", "7, 1", "23, 1", "367, 1", "367, 2"})
    void anySequenceGivesTheBitsOfSeparatePasses(int n, int threads) {
        Random random = new Random(n);
        DenseSymmetric matrix = new DenseSymmetric(n);
        double[] plain = identityTimes(1, n);
        double[] expected = new double[n];
        double[] actual = new double[n];
        for (int step = 0; step < 200; step++) {
            double[] a = random.doubles(n, -1, 1).toArray();
            double[] b = random.doubles(n, -1, 1).toArray();
            double c = random.nextDouble(0.5, 1.5);
            switch (random.nextInt(10)) {
                case 0 -> {
                    matrix.reset(c);
                    plain = identityTimes(c, n);
                }
                case 1, 2 -> {
                    matrix.scale(c);
                    Vectors.scale(c, plain, plain);
                }
                case 3, 4, 5 -> {
                    matrix.add(c, -0.3, 0.7, a, b);
                    Vectors.addSymmetric(c, -0.3, 0.7, a, b, plain);
                    Arrays.fill(a, Double.NaN);
                    Arrays.fill(b, Double.NaN);
                }
                default -> {
                    Vectors.multiply(plain, a, expected);
                    assertArrayEquals(expected, Parallelism.with(threads, () -> {
                        matrix.multiply(a, actual);
                        return actual;
                    }));
                }
            }
        }
    }

    private static double[] identityTimes(double c, int n) {
        double[] entries = new double[n * n];
        Arrays.setAll(entries, k -> k % (n + 1) == 0 ? c : 0);
        return entries;
    }
}
