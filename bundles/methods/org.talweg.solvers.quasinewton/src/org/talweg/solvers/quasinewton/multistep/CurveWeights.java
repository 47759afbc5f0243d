package org.talweg.solvers.quasinewton.multistep;

import org.talweg.core.math.Vectors;

/**
 * The vectors w_j = ∫ L_j X′ dt over [−1, 1]. X is the curve (quadratic in t)/(1 + θt) through the last three iterates
 * at t = −1, 0, 1, and the L_j are the Lagrange quadratics of those nodes.
 *
 * @param oldest w_0, on which B_{k−1} acts
 * @param middle w_1, on which B_k acts
 * @param newest w_2, on which B_{k+1} acts
 */
public record CurveWeights(Mix oldest, Mix middle, Mix newest) {
    /** Below this the closed form of K cancels. */
    private static final double SERIES_BOUND = 0.1;

    private static final int SERIES_TERMS = 10;

    /**
     * A combination of the last two steps.
     *
     * @param ofS the share of s = s_k
     * @param ofR the share of r = s_{k−1}
     */
    public record Mix(double ofS, double ofR) {
        /** Writes the combination into {@code out}. */
        public void form(double[] s, double[] r, double[] out) {
            Vectors.combine(ofS, s, ofR, r, out);
        }
    }

    /** The weights for |θ| &lt; 1, by parts: w_0 = r − v + u, w_1 = 2v and w_2 = s − v − u. */
    public static CurveWeights of(double theta) {
        double k = fourthMoment(theta);
        double j2 = 2.0 / 3 + theta * theta * k;
        double j3 = -theta * k;
        double u = (1 - theta * theta) * j2 / 4;
        Mix v = new Mix((1 + theta) * (j2 + j3) / 2, (1 - theta) * (j2 - j3) / 2);
        return new CurveWeights(
                new Mix(u - v.ofS, 1 - v.ofR - u), new Mix(2 * v.ofS, 2 * v.ofR), new Mix(1 - v.ofS - u, u - v.ofR));
    }

    /** K = ∫ t⁴/(1 + θt) dt = 2 (artanh θ − θ − θ³/3)/θ⁵. */
    private static double fourthMoment(double theta) {
        double square = theta * theta;
        if (Math.abs(theta) >= SERIES_BOUND) {
            double artanh = (StrictMath.log1p(theta) - StrictMath.log1p(-theta)) / 2;
            return 2 * (artanh - theta - theta * square / 3) / (theta * square * square);
        }
        double sum = 0;
        for (int j = SERIES_TERMS - 1; j >= 0; j--) {
            sum = sum * square + 2.0 / (2 * j + 5);
        }
        return sum;
    }
}
