package org.talweg.results;

/**
 * An iterate, with the work that had been done when it was accepted.
 *
 * @param iteration its number; 0 for the start
 * @param evaluations the points evaluated
 * @param functionEvaluations the values computed
 * @param gradientEvaluations the gradients computed
 * @param seconds the time since the run began
 * @param value f there
 * @param gradientNorm the largest |g_i| there, or NaN
 */
public record TracePoint(
        long iteration,
        long evaluations,
        long functionEvaluations,
        long gradientEvaluations,
        double seconds,
        double value,
        double gradientNorm) {}
