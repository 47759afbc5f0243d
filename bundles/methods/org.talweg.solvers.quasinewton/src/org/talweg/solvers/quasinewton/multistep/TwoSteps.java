package org.talweg.solvers.quasinewton.multistep;

import org.talweg.core.math.Vectors;

/**
 * The shape of the last two steps.
 *
 * @param a ‖s_k‖
 * @param b ‖s_{k−1}‖
 * @param mu s_k·s_{k−1} / b²
 */
public record TwoSteps(double a, double b, double mu) {
    /** The shape of s_k after s_{k−1}. */
    public static TwoSteps of(double[] s, double[] previous) {
        double b = Vectors.norm(previous);
        return new TwoSteps(Vectors.norm(s), b, Vectors.dot(s, previous) / b / b);
    }

    /** ψ = δ²/(2δ + 1) of a quadratic curve whose parameters have (τ2 − τ1)/(τ1 − τ0) = δ. */
    public static double weight(double delta) {
        return delta * delta / (2 * delta + 1);
    }

    /** a/b, which is δ when the curve's parameter is the distance travelled. */
    public double ratio() {
        return a / b;
    }

    /** σ = a²/b². */
    public double sigma() {
        return ratio() * ratio();
    }
}
