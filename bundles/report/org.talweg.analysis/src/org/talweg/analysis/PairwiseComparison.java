package org.talweg.analysis;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import org.talweg.analysis.inference.Bootstrap;
import org.talweg.analysis.inference.SampleStatistics;
import org.talweg.analysis.inference.Wilcoxon;

/**
 * The baseline against one rival. Each function is one piece of evidence, however many sizes and starts it has.
 *
 * @param rival the rival's place among the comparison's solvers
 * @param wins the problems that the baseline solved more cheaply, or alone
 * @param ties those that both solved at the same cost
 * @param losses those that the rival solved more cheaply, or alone
 * @param bothSolved those that both solved, on which the ratio rests
 * @param ratio the geometric mean of the baseline's cost over the rival's, or NaN
 * @param low the lower end of its 95% interval, or NaN with too few functions
 * @param high the upper end
 * @param test the signed-rank test of the functions' mean log ratios, failures included
 */
public record PairwiseComparison(
        int rival,
        int wins,
        int ties,
        int losses,
        int bothSolved,
        double ratio,
        double low,
        double high,
        Wilcoxon test) {
    static PairwiseComparison of(Comparison comparison, int rival) {
        int baseline = comparison.baseline();
        ToDoubleFunction<Comparison.Row> logRatio = row -> logRatio(row.costs()[baseline], row.costs()[rival]);
        double[] logs = comparison.rows().stream().mapToDouble(logRatio).toArray();
        double[] means = comparison.meansByFunction(
                row -> row.solvedBy(baseline) && row.solvedBy(rival) ? logRatio.applyAsDouble(row) : Double.NaN);
        Bootstrap.Interval interval = Bootstrap.ofMean(means);
        // Failing alone counts as twice the worst ratio, so it outranks any difference of cost.
        double failure = largestFinite(logs) + StrictMath.log(2);
        double[] scores = comparison.meansByFunction(row -> Math.clamp(logRatio.applyAsDouble(row), -failure, failure));
        return new PairwiseComparison(
                rival,
                count(logs, log -> log < 0),
                count(logs, log -> log == 0),
                count(logs, log -> log > 0),
                count(logs, Double::isFinite),
                StrictMath.exp(SampleStatistics.mean(means)),
                StrictMath.exp(interval.low()),
                StrictMath.exp(interval.high()),
                Wilcoxon.of(Arrays.stream(scores)
                        .map(SampleStatistics::roundForTies)
                        .toArray()));
    }

    /** ln(a/b), with both raised by 1 if one is 0. Infinite if one failed, and NaN if both did. */
    static double logRatio(double a, double b) {
        double shift = a == 0 || b == 0 ? 1 : 0;
        // From the ratio above 1, so that swapping the two changes only the sign.
        double size = StrictMath.log((Math.max(a, b) + shift) / (Math.min(a, b) + shift));
        return a < b ? -size : size;
    }

    static double largestFinite(double[] logs) {
        return Arrays.stream(logs).filter(Double::isFinite).map(Math::abs).max().orElse(0);
    }

    private static int count(double[] logs, DoublePredicate wanted) {
        return (int) Arrays.stream(logs).filter(wanted).count();
    }
}
