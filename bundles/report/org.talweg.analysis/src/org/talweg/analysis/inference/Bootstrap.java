package org.talweg.analysis.inference;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * The 95% percentile interval of a mean. On few values the plain one is too short, so its percentiles are moved out
 * until it would be Student's interval for normal data (the expanded percentile interval).
 */
public final class Bootstrap {
    private static final int RESAMPLES = 2000;
    private static final int FEWEST_VALUES = 6;
    private static final double UPPER_LEVEL = 0.975;
    private static final long SEED = 1;

    /**
     * An interval.
     *
     * @param low its lower end
     * @param high its upper end
     */
    public record Interval(double low, double high) {}

    private Bootstrap() {}

    /** The same for the same values; NaN at both ends for fewer than six. */
    public static Interval ofMean(double[] values) {
        int n = values.length;
        if (n < FEWEST_VALUES) {
            return new Interval(Double.NaN, Double.NaN);
        }
        SplittableRandom random = new SplittableRandom(SEED);
        double[] means = new double[RESAMPLES];
        for (int resample = 0; resample < RESAMPLES; resample++) {
            double sum = 0;
            for (int i = 0; i < n; i++) {
                sum += values[(int) ((random.nextLong() >>> Integer.SIZE) * n >>> Integer.SIZE)];
            }
            means[resample] = sum / n;
        }
        Arrays.sort(means);
        double t = new TDistribution(n - 1).inverseCumulativeProbability(UPPER_LEVEL);
        double tail = new NormalDistribution().cumulativeProbability(-Math.sqrt(n / (n - 1.0)) * t);
        int outside = (int) (tail * RESAMPLES);
        return new Interval(means[outside], means[RESAMPLES - 1 - outside]);
    }
}
