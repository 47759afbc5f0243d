package org.talweg.core.run;

/**
 * A point as the referee recorded it.
 *
 * @param x the coordinates; not to be changed
 * @param value f there, or NaN if it was never evaluated
 * @param gradientNorm the largest |g_i| there, or NaN if it is not known
 */
public record Sample(double[] x, double value, double gradientNorm) {}
