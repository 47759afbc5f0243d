package org.talweg.fit.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Detects a minimum that is not attained: the sum of squares only approaches its lowest value as parameters grow
 * without bound.
 *
 * <p>Each nonlinear parameter in turn is multiplied or divided by 4, and the others are fitted again. The minimum is
 * not attained if the sum does not rise while some parameters grow, and does rise in the opposite direction. The second
 * condition rules out a valley that is merely flat, as with redundant parameters.
 */
final class Drift {
    private static final double FURTHER = 4;
    private static final double NO_RISE = 1e-7;
    private static final double RISE = 1e-5;
    private static final int MOST_SQUARINGS = 8;
    private static final int EVALUATIONS_OF_A_REFIT = 200;
    private static final int MOST_PARAMETERS_TRIED = 12;

    private final WeightedResiduals objective;
    private final SquaresMinimiser minimiser;
    private final double[] theta;
    private final int[] free;
    private final int[] linear;
    private final double sum;
    private final Linearisation linearisation;

    /**
     * Parameters that can grow without raising the sum of squares.
     *
     * @param names their names
     * @param further a point at which they have grown
     */
    record Divergence(List<String> names, double[] further) {}

    Drift(WeightedResiduals objective, SquaresMinimiser minimiser, double[] theta, int[] free) {
        this.objective = objective;
        this.minimiser = minimiser;
        this.theta = theta;
        this.free = free;
        this.linear = objective.regression().model().linear();
        this.sum = objective.sumOfSquares(theta);
        this.linearisation = new Linearisation(objective, theta, free);
    }

    /** The parameters that grow without bound, and a point further out; nothing if the minimum is attained. */
    Optional<Divergence> divergence() {
        for (int k = 0; k < Math.min(free.length, MOST_PARAMETERS_TRIED) && linearisation.isFinite(); k++) {
            int j = free[k];
            for (double factor :
                    Arrays.stream(linear).anyMatch(i -> i == j) ? new double[0] : new double[] {FURTHER, 1 / FURTHER}) {
                double[] further = refit(k, factor);
                int[] growing = Arrays.stream(free)
                        .filter(i -> Math.abs(further[i]) > Math.sqrt(FURTHER) * Math.abs(theta[i]))
                        .toArray();
                if (objective.sumOfSquares(further) <= sum * (1 + NO_RISE)
                        && growing.length > 0
                        && risesInReverse(k, 1 / factor, growing)) {
                    return Optional.of(new Divergence(
                            Arrays.stream(growing)
                                    .mapToObj(i -> objective.parameter(i).name())
                                    .toList(),
                            further));
                }
            }
        }
        return Optional.empty();
    }

    /** Whether the sum rises when the growing parameters shrink instead. The factor is squared until that shows. */
    private boolean risesInReverse(int k, double back, int[] growing) {
        double factor = back;
        for (int count = 0; count < MOST_SQUARINGS; count++, factor *= factor) {
            double[] point = refit(k, factor);
            double behind = objective.sumOfSquares(point);
            boolean isBack = Arrays.stream(growing).allMatch(i -> Math.abs(point[i]) < Math.abs(theta[i]));
            if (isBack
                    && Double.isFinite(behind)
                    && behind > sum * (1 + RISE) + Math.ulp(objective.responseNorm() * objective.responseNorm())) {
                return true;
            }
        }
        return false;
    }

    /**
     * Multiplies θ_k by the factor and fits the other parameters again. Each θ_i starts multiplied by factor^p, where p
     * = (C_ik / C_kk)(θ_k / θ_i), with the covariance C, is the slope of ln θ_i against ln θ_k along the valley.
     */
    private double[] refit(int k, double factor) {
        double[] start = theta.clone();
        for (int i = 0; i < free.length; i++) {
            double power = linearisation.scaledCovariance(i, k, 0)
                    / linearisation.scaledCovariance(k, k, 0)
                    * (linearisation.scale(k) * theta[free[k]])
                    / (linearisation.scale(i) * theta[free[i]]);
            double moved = theta[free[i]] * StrictMath.pow(factor, Math.abs(power) < FURTHER ? power : 0);
            start[free[i]] = objective.parameter(free[i]).clamp(moved);
        }
        start[free[k]] = theta[free[k]] * factor;
        if (!objective.parameter(free[k]).allows(start[free[k]])) {
            return start;
        }
        int[] others = Arrays.stream(free).filter(j -> j != free[k]).toArray();
        return minimiser.search(objective, start, others, linear, EVALUATIONS_OF_A_REFIT);
    }
}
