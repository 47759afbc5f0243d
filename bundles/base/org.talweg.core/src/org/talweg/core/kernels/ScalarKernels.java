package org.talweg.core.kernels;

import java.util.function.IntToDoubleFunction;

/** The kernels in plain Java, for every JVM. The compiler vectorises what it can without reordering a sum. */
public final class ScalarKernels implements Kernels {
    @Override
    public double dot(double[] a, int offset, double[] b, int from, int to) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        double s4 = 0;
        double s5 = 0;
        double s6 = 0;
        double s7 = 0;
        int i = from;
        for (; i <= to - LANES; i += LANES) {
            int k = offset + i;
            s0 += a[k] * b[i];
            s1 += a[k + 1] * b[i + 1];
            s2 += a[k + 2] * b[i + 2];
            s3 += a[k + 3] * b[i + 3];
            s4 += a[k + 4] * b[i + 4];
            s5 += a[k + 5] * b[i + 5];
            s6 += a[k + 6] * b[i + 6];
            s7 += a[k + 7] * b[i + 7];
        }
        int k = offset + i;
        int left = to - i;
        s0 += left > 0 ? a[k] * b[i] : 0;
        s1 += left > 1 ? a[k + 1] * b[i + 1] : 0;
        s2 += left > 2 ? a[k + 2] * b[i + 2] : 0;
        s3 += left > 3 ? a[k + 3] * b[i + 3] : 0;
        s4 += left > 4 ? a[k + 4] * b[i + 4] : 0;
        s5 += left > 5 ? a[k + 5] * b[i + 5] : 0;
        s6 += left > 6 ? a[k + 6] * b[i + 6] : 0;
        return ((s0 + s1) + (s2 + s3)) + ((s4 + s5) + (s6 + s7));
    }

    @Override
    public void fourDots(double[][] vectors, int first, double[] b, int from, int to, double[] sums) {
        for (int j = first; j < first + 4; j++) {
            sums[j] = dot(vectors[j], 0, b, from, to);
        }
    }

    @Override
    public double differenceDot(double[] a, double[] b, double[] c, int from, int to) {
        return sum(i -> (a[i] - b[i]) * c[i], from, to);
    }

    @Override
    public double differencesDot(double[] a, double[] b, double[] c, double[] d, int from, int to) {
        return sum(i -> (a[i] - b[i]) * (c[i] - d[i]), from, to);
    }

    @Override
    public double combineDot(Combination combination, double[] c, int from, int to) {
        combine(combination, from, to);
        return dot(c, 0, combination.out(), from, to);
    }

    @Override
    public double maxNorm(double[] a, int from, int to) {
        return largestMagnitude(a, from, to);
    }

    @Override
    public double[] dotAndMaxNorm(double[] a, double[] b, int from, int to) {
        return new double[] {dot(a, 0, b, from, to), largestMagnitude(a, from, to)};
    }

    @Override
    public void addSymmetric(RankTwo update, int row, double[] matrix) {
        finishSymmetric(update, row, 0, matrix);
    }

    static void combine(Combination combination, int from, int to) {
        double gamma = combination.gamma();
        double alpha = combination.alpha();
        double beta = combination.beta();
        double[] a = combination.a();
        double[] b = combination.b();
        double[] out = combination.out();
        for (int i = from; i < to; i++) {
            out[i] = gamma * (alpha * a[i] + beta * b[i]);
        }
    }

    static double largestMagnitude(double[] a, int from, int to) {
        // The bits of non-negative doubles are ordered as their values are, with NaN on top.
        long largest = 0;
        for (int i = from; i < to; i++) {
            long bits = Double.doubleToRawLongBits(a[i]) & Long.MAX_VALUE;
            if (bits > largest) {
                largest = bits;
            }
        }
        return Double.longBitsToDouble(largest);
    }

    // The methods below carry on from given lanes, so that they also serve for the last few elements of a vector loop.

    static double finishDot(double[] lanes, double[] a, int offset, double[] b, int from, int to) {
        for (int i = from; i < to; i++) {
            lanes[i & (LANES - 1)] += a[offset + i] * b[i];
        }
        return total(lanes);
    }

    static double finishDifferenceDot(double[] lanes, double[] a, double[] b, double[] c, int from, int to) {
        for (int i = from; i < to; i++) {
            lanes[i & (LANES - 1)] += (a[i] - b[i]) * c[i];
        }
        return total(lanes);
    }

    static double finishDifferencesDot(
            double[] lanes, double[] a, double[] b, double[] c, double[] d, int from, int to) {
        for (int i = from; i < to; i++) {
            lanes[i & (LANES - 1)] += (a[i] - b[i]) * (c[i] - d[i]);
        }
        return total(lanes);
    }

    static void finishSymmetric(RankTwo update, int row, int from, double[] matrix) {
        double alpha = update.alpha();
        double beta = update.beta();
        double gamma = update.gamma();
        double[] a = update.a();
        double[] b = update.b();
        double ai = a[row];
        double bi = b[row];
        int offset = row * a.length;
        for (int j = from; j < a.length; j++) {
            matrix[offset + j] += alpha * (ai * a[j]) + beta * (ai * b[j] + bi * a[j]) + gamma * (bi * b[j]);
        }
    }

    /** For two kinds of term at most: the compiler inlines no more. */
    private static double sum(IntToDoubleFunction term, int from, int to) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        double s4 = 0;
        double s5 = 0;
        double s6 = 0;
        double s7 = 0;
        int i = from;
        for (; i <= to - LANES; i += LANES) {
            s0 += term.applyAsDouble(i);
            s1 += term.applyAsDouble(i + 1);
            s2 += term.applyAsDouble(i + 2);
            s3 += term.applyAsDouble(i + 3);
            s4 += term.applyAsDouble(i + 4);
            s5 += term.applyAsDouble(i + 5);
            s6 += term.applyAsDouble(i + 6);
            s7 += term.applyAsDouble(i + 7);
        }
        double[] lanes = {s0, s1, s2, s3, s4, s5, s6, s7};
        for (; i < to; i++) {
            lanes[i & (LANES - 1)] += term.applyAsDouble(i);
        }
        return total(lanes);
    }

    private static double total(double[] s) {
        return ((s[0] + s[1]) + (s[2] + s[3])) + ((s[4] + s[5]) + (s[6] + s[7]));
    }
}
