package org.talweg.fit.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Tells whether the least sum of squares lies at infinity. It does if a parameter can be taken four times further, and
 * the others fitted again, with no rise in the sum, while going back does raise it.
 */
final class Drift {
    private static final double FURTHER = 4;
    private static final double NO_RISE = 1e-7;
    private static final double RISE = 1e-5;
    private static final int MOST_SQUARINGS = 8;
    private static final int EVALUATIONS_OF_A_REFIT = 200;
    private static final int MOST_PARAMETERS_TRIED = 12;

    private final WeightedResiduals misfit;
    private final SquaresMinimiser minimiser;
    private final double[] theta;
    private final int[] free;
    private final int[] linear;
    private final double sum;
    private final Linearisation plane;

    /**
     * A way along which the sum does not rise.
     *
     * @param names the parameters that grow along it
     * @param further a point further along
     */
    record Runaway(List<String> names, double[] further) {}

    Drift(WeightedResiduals misfit, SquaresMinimiser minimiser, double[] theta, int[] free) {
        this.misfit = misfit;
        this.minimiser = minimiser;
        this.theta = theta;
        this.free = free;
        this.linear = misfit.regression().model().linear();
        this.sum = misfit.sumOfSquares(theta);
        this.plane = new Linearisation(misfit, theta, free);
    }

    /** Nothing if the minimum is attained. */
    Optional<Runaway> runaway() {
        for (int k = 0; k < Math.min(free.length, MOST_PARAMETERS_TRIED) && plane.isFinite(); k++) {
            int j = free[k];
            for (double factor :
                    Arrays.stream(linear).anyMatch(i -> i == j) ? new double[0] : new double[] {FURTHER, 1 / FURTHER}) {
                double[] further = refit(k, factor);
                int[] growing = Arrays.stream(free)
                        .filter(i -> Math.abs(further[i]) > Math.sqrt(FURTHER) * Math.abs(theta[i]))
                        .toArray();
                if (misfit.sumOfSquares(further) <= sum * (1 + NO_RISE)
                        && growing.length > 0
                        && risesBehind(k, 1 / factor, growing)) {
                    return Optional.of(new Runaway(
                            Arrays.stream(growing)
                                    .mapToObj(i -> misfit.parameter(i).name())
                                    .toList(),
                            further));
                }
            }
        }
        return Optional.empty();
    }

    private boolean risesBehind(int k, double back, int[] growing) {
        double factor = back;
        for (int count = 0; count < MOST_SQUARINGS; count++, factor *= factor) {
            double[] point = refit(k, factor);
            double behind = misfit.sumOfSquares(point);
            boolean isBack = Arrays.stream(growing).allMatch(i -> Math.abs(point[i]) < Math.abs(theta[i]));
            if (isBack
                    && Double.isFinite(behind)
                    && behind > sum * (1 + RISE) + Math.ulp(misfit.responseNorm() * misfit.responseNorm())) {
                return true;
            }
        }
        return false;
    }

    /** The best point with free[k] scaled by the factor. The others start by the power law of the covariance. */
    private double[] refit(int k, double factor) {
        double[] start = theta.clone();
        for (int i = 0; i < free.length; i++) {
            double power = plane.scaledCovariance(i, k, 0)
                    / plane.scaledCovariance(k, k, 0)
                    * (plane.scale(k) * theta[free[k]])
                    / (plane.scale(i) * theta[free[i]]);
            double moved = theta[free[i]] * StrictMath.pow(factor, Math.abs(power) < FURTHER ? power : 0);
            start[free[i]] = misfit.parameter(free[i]).clamp(moved);
        }
        start[free[k]] = theta[free[k]] * factor;
        if (!misfit.parameter(free[k]).allows(start[free[k]])) {
            return start;
        }
        int[] others = Arrays.stream(free).filter(j -> j != free[k]).toArray();
        return minimiser.search(misfit, start, others, linear, EVALUATIONS_OF_A_REFIT);
    }
}
