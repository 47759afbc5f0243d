package org.talweg.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes numbers the same way in every locale. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern FORTRAN =
            Pattern.compile("([+-]?(?:\\d++\\.?\\d*+|\\.\\d++))(?:[dD]|(?=[+-]))([+-]?\\d++)");
    private static final int SMALLEST_PLAIN_EXPONENT = -3;
    private static final int LARGEST_PLAIN_EXPONENT = 6;

    private Numbers() {}

    /** Three significant digits, for sentences: {@code 3.14e-7}. */
    public static String brief(double value) {
        return rounded(value, 3);
    }

    /** At most the given number of significant digits, with no trailing zeros. */
    public static String rounded(double value, int digits) {
        return Double.isFinite(value) ? text(new BigDecimal(value, new MathContext(digits))) : Double.toString(value);
    }

    /** The shortest text that reads back as the same value: {@code 1e-6}, {@code 0.1}, {@code 5}. */
    public static String exact(double value) {
        return Double.isFinite(value) ? text(BigDecimal.valueOf(value)) : Double.toString(value);
    }

    /**
     * Reads a finite decimal number. The typographic minus, as pasted from a paper, counts as a minus.
     *
     * @throws InputException if the text is anything else
     */
    public static double parse(String text) {
        String number = text.strip().replace('−', '-');
        if (!DECIMAL.matcher(number).matches()) {
            String hint = number.matches("[+-]?\\d+,\\d+") ? " (write decimals with a point)" : "";
            throw new InputException("'" + text + "' is not a number" + hint);
        }
        double value = Double.parseDouble(number);
        if (Double.isInfinite(value)) {
            throw new InputException("'" + text + "' is too large for double precision");
        }
        return value;
    }

    /** As {@link #parse}, and with Fortran's exponents too: {@code 1.0D+10}, {@code 3.478+04}. */
    public static double parseFortran(String text) {
        Matcher fortran = FORTRAN.matcher(text.strip());
        return parse(fortran.matches() ? fortran.group(1) + "e" + fortran.group(2) : text);
    }

    /**
     * Reads a whole number, which may be written {@code 1e6}.
     *
     * @throws InputException if the text is anything else
     */
    public static long parseWhole(String text) {
        double value = parse(text);
        if (value != Math.rint(value)) {
            throw new InputException("'" + text + "' is not a whole number");
        }
        if (Math.abs(value) > Long.MAX_VALUE) {
            throw new InputException("'" + text + "' is too large");
        }
        return (long) value;
    }

    /**
     * Reads numbers set off by commas or spaces, with or without brackets around them.
     *
     * @throws InputException naming the first entry that is not a number
     */
    public static double[] parseList(String text) {
        String bare = text.strip().replaceAll("^[\\[(](.*)[\\])]$", "$1").strip();
        String[] entries = bare.isEmpty() ? new String[0] : bare.split("\\s*,\\s*|\\s+", -1);
        double[] values = new double[entries.length];
        for (int i = 0; i < values.length; i++) {
            try {
                values[i] = parse(entries[i]);
            } catch (InputException e) {
                throw new InputException("entry " + (i + 1) + ": " + e.getMessage(), e);
            }
        }
        return values;
    }

    /** A count with its noun: {@code 1 iteration}, {@code 2 iterations}. */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static String text(BigDecimal value) {
        BigDecimal number = value.stripTrailingZeros();
        int exponent = number.precision() - number.scale() - 1;
        if (exponent >= SMALLEST_PLAIN_EXPONENT && exponent <= LARGEST_PLAIN_EXPONENT) {
            return number.toPlainString();
        }
        return number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
