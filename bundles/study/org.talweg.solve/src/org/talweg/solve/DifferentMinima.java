package org.talweg.solve;

/** Tells from their values of f whether two converged runs on one problem ended at different minima. */
public final class DifferentMinima {
    private static final double RELATIVE_GAP = 1e-3;
    private static final double ROUNDING = 1e-12;

    private DifferentMinima() {}

    /**
     * Whether f − f* exceeds 10⁻³ · min(max(c, |f*|), f₀ − f*), beyond rounding. The term f₀ − f* keeps a tiny f, or a
     * large constant in f, from hiding a difference.
     *
     * @param value f, where one run ended
     * @param lowest f*, the lowest value at which any run converged
     * @param startValue f₀, or NaN if it is not known
     * @param objectiveScale c, the factor by which an experiment has multiplied f; otherwise 1
     */
    public static boolean isHigher(double value, double lowest, double startValue, double objectiveScale) {
        double size = Math.max(objectiveScale, Math.abs(lowest));
        double scale = startValue > lowest ? Math.min(size, startValue - lowest) : size;
        return value - lowest > RELATIVE_GAP * scale + ROUNDING * Math.abs(lowest);
    }
}
