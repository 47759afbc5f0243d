package org.talweg.fit.model;

/**
 * A parameter of a model, with what the user says of it.
 *
 * @param name its name
 * @param start its start, or its value if it is fixed; NaN if none is given
 * @param lower its lower bound, or −∞
 * @param upper its upper bound, or +∞
 */
public record Unknown(String name, double start, double lower, double upper) {
    /** Whether its bounds leave it one value. */
    public boolean isFixed() {
        return lower == upper;
    }

    /** Whether it has a bound on either side. */
    public boolean isBounded() {
        return Double.isFinite(lower) || Double.isFinite(upper);
    }

    /** Whether the value is within its bounds. */
    public boolean allows(double value) {
        return value >= lower && value <= upper;
    }

    /** The nearest value within its bounds. */
    public double clamp(double value) {
        return Math.min(upper, Math.max(lower, value));
    }
}
