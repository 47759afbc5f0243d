package org.talweg.core.descent;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.math.Vectors;

/** d_{k+1} = −g_{k+1} + β d_k for any {@link BetaRule}, with the restarts that all of them share. */
public final class ConjugateGradient implements DirectionRule {
    /** M. J. D. Powell, Math. Programming 12 (1977) 241–254. */
    private static final double POWELL_THRESHOLD = 0.2;

    private final BetaRule rule;
    private final int period;
    private final boolean powell;
    private double slope = Double.NaN;

    /**
     * Combines a coefficient with restarts. A direction that is uphill or not finite always restarts.
     *
     * @param period restart once this many steps have been taken since the last −g, that step included; 0 for never
     * @param powell whether to restart when |g_{k+1}·g_k| ≥ 0.2 ‖g_{k+1}‖²
     */
    public ConjugateGradient(BetaRule rule, int period, boolean powell) {
        this.rule = rule;
        this.period = period;
        this.powell = powell;
    }

    @Override
    public void next(Step step, double[] direction) {
        double beta = isRestartDue(step) ? 0 : step.beta(rule, direction);
        slope = Double.NaN;
        if (beta == 0) {
            step.restart(direction);
        } else {
            double[] g = step.gradient();
            double product = Vectors.combineDot(-1, g, beta, step.direction(), direction, g);
            slope = step.restartIfUphill(direction, product) ? Double.NaN : product;
        }
    }

    @Override
    public double knownSlope() {
        return slope;
    }

    @Override
    public int stepVectors() {
        return 0;
    }

    private boolean isRestartDue(Step step) {
        if (period > 0 && step.stepsSinceRestart() >= period) {
            return true;
        }
        double[] g = step.gradient();
        return powell && Math.abs(dot(g, step.previousGradient())) >= POWELL_THRESHOLD * dot(g, g);
    }
}
