package org.talweg.linesearch;

import org.talweg.core.search.Trial;

/** Minimisers of the polynomials through two trials. Each is NaN if the polynomial has none. */
public final class Interpolation {
    private Interpolation() {}

    /** The local minimiser of the cubic with the values and slopes of a and b (Nocedal and Wright, 3.59). */
    public static double cubic(Trial a, Trial b) {
        double width = b.alpha() - a.alpha();
        double theta = a.slope() + b.slope() - 3 * (b.value() - a.value()) / width;
        // Scaled, since the squares of large slopes overflow.
        double scale = Math.max(Math.abs(theta), Math.max(Math.abs(a.slope()), Math.abs(b.slope())));
        double discriminant = (theta / scale) * (theta / scale) - (a.slope() / scale) * (b.slope() / scale);
        double gamma = Math.copySign(scale * Math.sqrt(discriminant), width);
        return finite(a.alpha() + width * ((gamma - a.slope() + theta) / (2 * gamma - a.slope() + b.slope())));
    }

    /** The minimiser of the parabola with the value and slope of a, and the given value at alpha. */
    public static double quadratic(Trial a, double alpha, double value) {
        double width = alpha - a.alpha();
        double rise = value - a.value() - a.slope() * width;
        return rise > 0 ? finite(a.alpha() - width * (a.slope() * width / (2 * rise))) : Double.NaN;
    }

    /** The zero of the straight line through the slopes of a and b. */
    public static double secant(Trial a, Trial b) {
        return finite(a.alpha() + (b.alpha() - a.alpha()) * (a.slope() / (a.slope() - b.slope())));
    }

    /** The middle of a and b. */
    public static double midpoint(Trial a, Trial b) {
        return a.alpha() + (b.alpha() - a.alpha()) / 2;
    }

    /** Whether alpha lies strictly between a and b; false for NaN. */
    public static boolean isBetween(double alpha, Trial a, Trial b) {
        return alpha > Math.min(a.alpha(), b.alpha()) && alpha < Math.max(a.alpha(), b.alpha());
    }

    /**
     * The next step after one that was not finite: a tenth of the way from the origin, where the error may be of many
     * orders, and half the way from any later good trial.
     */
    public static double retreat(Trial good, double notFinite) {
        return good.alpha() + (good.alpha() == 0 ? 0.1 : 0.5) * (notFinite - good.alpha());
    }

    private static double finite(double alpha) {
        return Double.isFinite(alpha) ? alpha : Double.NaN;
    }
}
