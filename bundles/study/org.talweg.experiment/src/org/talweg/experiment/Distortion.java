package org.talweg.experiment;

import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import org.talweg.core.problem.Problem;
import org.talweg.core.problem.ValuesOnly;
import org.talweg.core.run.StoppingRules;

/**
 * What is done to a problem to try a comparison's robustness.
 *
 * @param scale a factor for f
 * @param noise the largest relative error of f and of each g_i
 * @param seed seeds the noise; 0 where there is none
 */
public record Distortion(double scale, double noise, long seed) {
    /** The problem as it is. */
    public static final Distortion NONE = new Distortion(1, 0, 0);

    private static final double LARGEST_SCALE = 1e100;

    /**
     * The number, as a scale.
     *
     * @throws InputException if it is out of range
     */
    static double checkedScale(double scale) {
        if (!(scale >= 1 / LARGEST_SCALE && scale <= LARGEST_SCALE)) {
            throw new InputException("the objective's scale must be from 1e-100 to 1e100, not " + Numbers.exact(scale));
        }
        return scale;
    }

    /**
     * The number, as a level of noise.
     *
     * @throws InputException if it is out of range
     */
    static double checkedNoise(double noise) {
        if (!(noise >= 0 && noise < 1)) {
            throw new InputException("the noise must be at least 0 and below 1, not " + Numbers.exact(noise));
        }
        return noise + 0.0;
    }

    /** The problem as a solver sees it, with its derivatives hidden or not. */
    public Problem applyTo(Problem problem, boolean hideDerivatives) {
        Problem scaled = scale == 1 ? problem : new ScaledProblem(problem, scale);
        Problem visible = hideDerivatives ? new ValuesOnly(scaled) : scaled;
        return noise == 0 ? visible : new NoisyProblem(visible, scaled, noise, seed);
    }

    /** The rules with their bounds on f and g scaled alike, so that the same points pass. */
    StoppingRules applyTo(StoppingRules rules) {
        StoppingRules scaled =
                rules.relativeGradient() ? rules : rules.withGradientTolerance(times(rules.gradientTolerance()));
        if (Double.isFinite(rules.targetValue())) {
            scaled = scaled.withTargetValue(times(rules.targetValue()));
        }
        return Double.isFinite(rules.targetGap()) ? scaled.withTargetGap(times(rules.targetGap())) : scaled;
    }

    /** What follows the problem's label. */
    String suffix() {
        return (scale == 1 ? "" : " (f × " + Numbers.exact(scale) + ")")
                + (noise == 0 ? "" : " (noise " + Numbers.exact(noise) + ")");
    }

    private double times(double bound) {
        return Math.clamp(scale * bound, -Double.MAX_VALUE, Double.MAX_VALUE);
    }
}
