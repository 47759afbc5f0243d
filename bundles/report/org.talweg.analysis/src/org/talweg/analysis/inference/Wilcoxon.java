package org.talweg.analysis.inference;

import java.util.Arrays;
import org.hipparchus.special.Erf;

/**
 * Wilcoxon's signed-rank test, two-sided, of whether differences are symmetric about 0. Zeros are dropped, and equal
 * sizes share their ranks.
 *
 * @param observations the differences that are not zero
 * @param positiveRanks the sum of the ranks of the positive ones
 * @param negativeRanks that of the negative ones
 * @param p the probability of a split at least as uneven, if each sign were a coin's toss
 */
public record Wilcoxon(int observations, double positiveRanks, double negativeRanks, double p) {
    /** Up to here p is exact, ties included; beyond, it is normal, with the tie correction and none for continuity. */
    private static final int LARGEST_EXACT = 50;

    /** Tests finite differences. */
    public static Wilcoxon of(double[] differences) {
        double[] signed = Arrays.stream(differences).filter(value -> value != 0).toArray();
        double[] ranks =
                SampleStatistics.ranks(Arrays.stream(signed).map(Math::abs).toArray());
        double positive = 0;
        double negative = 0;
        double squares = 0;
        for (int i = 0; i < ranks.length; i++) {
            positive += signed[i] > 0 ? ranks[i] : 0;
            negative += signed[i] < 0 ? ranks[i] : 0;
            squares += ranks[i] * ranks[i];
        }
        // W₊ − W₋ = Σ ±r has the variance Σ r², whatever the ties.
        double p = ranks.length <= LARGEST_EXACT
                ? 2 * lowerTail(ranks, Math.min(positive, negative))
                : Erf.erfc(Math.abs(positive - negative) / Math.sqrt(2 * squares));
        return new Wilcoxon(ranks.length, positive, negative, Math.min(1, p));
    }

    /** The share of the subsets of the ranks whose sum is at most the bound. Doubled, all ranks are whole. */
    private static double lowerTail(double[] ranks, double bound) {
        long[] subsets = new long[(int) (2 * bound) + 1];
        subsets[0] = 1;
        for (double rank : ranks) {
            int doubled = (int) (2 * rank);
            for (int sum = subsets.length - 1; sum >= doubled; sum--) {
                subsets[sum] += subsets[sum - doubled];
            }
        }
        return Math.scalb((double) Arrays.stream(subsets).sum(), -ranks.length);
    }
}
