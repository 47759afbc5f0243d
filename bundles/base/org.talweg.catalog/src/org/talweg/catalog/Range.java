package org.talweg.catalog;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;

/**
 * An interval, declared as in {@code (0, 1]} or {@code [1, inf)}.
 *
 * @param low the lower end
 * @param includesLow whether it belongs to the interval
 * @param high the upper end
 * @param includesHigh whether it belongs to the interval
 */
record Range(double low, boolean includesLow, double high, boolean includesHigh) {
    static final Range ALL = new Range(Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY, false);

    private static final Pattern FORM = Pattern.compile("([\\[(])([^,]+),([^,]+)([\\])])");

    static Range parse(String text) {
        Matcher form = FORM.matcher(text.strip());
        if (!form.matches()) {
            throw new InputException("the range '" + text + "' is not written like (0, 1] or [1, inf)");
        }
        return new Range(
                number(form.group(2)), "[".equals(form.group(1)), number(form.group(3)), "]".equals(form.group(4)));
    }

    /** A number, {@code inf} or {@code -inf}. */
    static double number(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "inf" -> Double.POSITIVE_INFINITY;
            case "-inf" -> Double.NEGATIVE_INFINITY;
            default -> Numbers.parse(text);
        };
    }

    boolean contains(double value) {
        return (value > low || includesLow && value == low) && (value < high || includesHigh && value == high);
    }

    /** Completes "a number": " in (0, 1]", " ≥ 1", or nothing. */
    String phrase() {
        String orInfinite = includesHigh && Double.isInfinite(high) ? ", or inf" : "";
        if (Double.isInfinite(high)) {
            return (Double.isInfinite(low) ? "" : (includesLow ? " ≥ " : " > ") + Numbers.exact(low)) + orInfinite;
        }
        if (Double.isInfinite(low)) {
            return (includesHigh ? " ≤ " : " < ") + Numbers.exact(high);
        }
        return " in " + (includesLow ? "[" : "(") + Numbers.exact(low) + ", " + Numbers.exact(high)
                + (includesHigh ? "]" : ")");
    }
}
