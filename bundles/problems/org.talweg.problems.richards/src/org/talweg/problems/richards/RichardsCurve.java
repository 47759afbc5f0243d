package org.talweg.problems.richards;

/**
 * The growth curve W = A (1 + e^{β+Kt})^{−1/ν}, which is the logistic curve at ν = 1.
 *
 * @param asymptote A
 * @param nu ν, which is positive
 * @param beta β
 * @param rate K, which is negative where W grows
 */
public record RichardsCurve(double asymptote, double nu, double beta, double rate) {
    /** W at the time t. */
    public double weight(double t) {
        return asymptote * StrictMath.exp(-softplus(beta + rate * t) / nu);
    }

    /** ln(1 + e^z), without overflow. */
    static double softplus(double z) {
        return Math.max(z, 0) + StrictMath.log1p(StrictMath.exp(-Math.abs(z)));
    }

    /** 1/(1 + e^{−z}), the slope of {@link #softplus}. */
    static double logistic(double z) {
        return 1 / (1 + StrictMath.exp(-z));
    }
}
