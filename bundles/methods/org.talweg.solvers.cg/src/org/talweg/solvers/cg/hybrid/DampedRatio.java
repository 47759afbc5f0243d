package org.talweg.solvers.cg.hybrid;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.descent.Step;

/**
 * (g·g − r g·g_k) / (divisor + weight |g·d|) with r = ‖g‖ / ‖g_k‖: the coefficient that hHPR, DHS and DPRP share. The
 * term in |g·d| bounds β g·d by a share of g·g, which gives sufficient descent.
 *
 * @param weight the factor on |g·d|
 * @param absolute whether |g·g_k| stands for g·g_k
 */
record DampedRatio(double weight, boolean absolute) {
    /** With the divisor g_k·g_k. */
    double polakRibiere(Step step) {
        double previousSquare = dot(step.previousGradient(), step.previousGradient());
        return over(previousSquare, previousSquare, step);
    }

    /** With the divisor d·y. */
    double hestenesStiefel(Step step) {
        double previousSquare = dot(step.previousGradient(), step.previousGradient());
        return over(dot(step.direction(), step.gradientChange()), previousSquare, step);
    }

    private double over(double divisor, double previousSquare, Step step) {
        double[] g = step.gradient();
        double gg = dot(g, g);
        double overlap = dot(g, step.previousGradient());
        double numerator = gg - Math.sqrt(gg / previousSquare) * (absolute ? Math.abs(overlap) : overlap);
        double damped = divisor + weight * Math.abs(dot(g, step.direction()));
        // Only rounding can make the numerator negative.
        return numerator > 0 && damped > 0 ? numerator / damped : 0;
    }
}
