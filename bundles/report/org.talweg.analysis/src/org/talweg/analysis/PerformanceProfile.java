package org.talweg.analysis;

import java.util.Arrays;
import java.util.function.DoublePredicate;

/**
 * The performance profile of E. D. Dolan and J. J. Moré, Math. Programming 91 (2002) 201–213: for each solver, the
 * share of problems that it solves within a factor τ of the best cost.
 *
 * <p>A cost that is infinite, NaN or negative is a failure, which no τ reaches. A problem that nobody solves still
 * counts in the share. Tied solvers all win. Where the best cost is 0, the costs of that problem alone are raised by 1.
 */
public final class PerformanceProfile {
    private final double[][] ratios;

    /** Takes one row of costs for each problem, with one column for each solver. */
    public PerformanceProfile(double[][] costs) {
        ratios = Arrays.stream(costs).map(PerformanceProfile::ratios).toArray(double[][]::new);
    }

    /** Each of one problem's costs over the best of them; +∞ for a failure. */
    public static double[] ratios(double[] costs) {
        DoublePredicate solved = cost -> cost >= 0 && Double.isFinite(cost);
        double best = Arrays.stream(costs).filter(solved).min().orElse(Double.NaN);
        double shift = best == 0 ? 1 : 0;
        return Arrays.stream(costs)
                .map(cost -> solved.test(cost) ? (cost + shift) / (best + shift) : Double.POSITIVE_INFINITY)
                .toArray();
    }

    /** The number of problems. */
    public int problems() {
        return ratios.length;
    }

    /** A solver's ratios to the best cost, in rising order, on the problems that it solves. */
    public double[] ratiosOf(int solver) {
        return Arrays.stream(ratios)
                .mapToDouble(row -> row[solver])
                .filter(Double::isFinite)
                .sorted()
                .toArray();
    }

    /** The largest ratio of any solved run; at least 1. */
    public double largestRatio() {
        return Arrays.stream(ratios)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .max()
                .orElse(1);
    }
}
