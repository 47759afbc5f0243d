package org.talweg.analysis.inference;

import java.util.Arrays;

/** Means and ranks. */
public final class SampleStatistics {
    private static final double TIE_PRECISION = 1e11;

    private SampleStatistics() {}

    /** The mean, summed from first to last; NaN for no values. */
    public static double mean(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum / values.length;
    }

    /** Rounds to 11 decimals, so that means which differ only by rounding error are tied. */
    public static double roundForTies(double mean) {
        return Math.rint(mean * TIE_PRECISION) / TIE_PRECISION;
    }

    /** The rank of each value, from 1 for the smallest. Equal values share the mean of their ranks. */
    public static double[] ranks(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        double[] ranks = new double[values.length];
        for (int i = 0; i < ranks.length; i++) {
            ranks[i] = (countUpTo(sorted, values[i], false) + 1 + countUpTo(sorted, values[i], true)) / 2.0;
        }
        return ranks;
    }

    private static int countUpTo(double[] sorted, double value, boolean inclusive) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < value || inclusive && sorted[middle] == value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
