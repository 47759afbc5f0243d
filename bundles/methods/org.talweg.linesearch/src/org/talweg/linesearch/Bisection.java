package org.talweg.linesearch;

/** Doubles a step until one is too long, and from then on bisects. */
final class Bisection {
    private static final double MARGIN = 0.1;

    private double low;
    private double high = Double.POSITIVE_INFINITY;
    private double alpha;

    Bisection(double firstTrial) {
        alpha = firstTrial;
    }

    double alpha() {
        return alpha;
    }

    boolean isOpen() {
        return alpha > low && alpha < high;
    }

    void tooLong() {
        high = alpha;
        alpha = (low + high) / 2;
    }

    /** Tries this step next, kept a tenth of the bracket from its ends, unless it is NaN or there is no bracket. */
    void prefer(double step) {
        double share = (step - low) / (high - low);
        if (Double.isFinite(high) && !Double.isNaN(share)) {
            alpha = low + (high - low) * Math.clamp(share, MARGIN, 1 - MARGIN);
        }
    }

    void tooShort() {
        low = alpha;
        alpha = Double.isInfinite(high) ? 2 * low : (low + high) / 2;
    }
}
