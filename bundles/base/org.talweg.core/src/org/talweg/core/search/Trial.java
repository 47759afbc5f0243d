package org.talweg.core.search;

/**
 * φ and its slope at one step length. A trial that is not finite fails every condition.
 *
 * @param alpha the step length
 * @param value φ(α)
 * @param slope φ′(α)
 */
public record Trial(double alpha, double value, double slope) {
    /** Whether both the value and the slope are finite. */
    public boolean isFinite() {
        return Double.isFinite(value) && Double.isFinite(slope);
    }

    /** Armijo: φ(α) ≤ φ(0) + c1 α φ′(0). */
    public boolean decreasesEnough(Trial origin, double c1) {
        return isFinite() && value <= origin.value + c1 * alpha * origin.slope;
    }

    /** Weak Wolfe: φ′(α) ≥ c2 φ′(0). */
    public boolean flattensEnough(Trial origin, double c2) {
        return isFinite() && slope >= c2 * origin.slope;
    }

    /** Strong Wolfe: |φ′(α)| ≤ c2 |φ′(0)|. */
    public boolean isFlatEnough(Trial origin, double c2) {
        return isFinite() && Math.abs(slope) <= c2 * Math.abs(origin.slope);
    }
}
