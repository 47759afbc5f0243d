package org.talweg.figure;

import org.talweg.core.Numbers;
import org.talweg.core.internal.Wording;

/** How an axis spreads its values, and how it writes its ticks. */
public enum Scale {
    /** Evenly. */
    LINEAR,
    /** Evenly, for shares from 0 to 1, written as percentages. */
    PERCENT,
    /** By powers of two. */
    LOG2,
    /** By powers of ten. */
    LOG10;

    /** Where a value lies on an evenly divided axis. */
    public double position(double value) {
        return switch (this) {
            case LINEAR, PERCENT -> value;
            case LOG2 -> Math.log(value) / Math.log(2);
            case LOG10 -> Math.log10(value);
        };
    }

    /** The value at that position: the inverse of {@link #position}. */
    public double value(double position) {
        return switch (this) {
            case LINEAR, PERCENT -> position;
            case LOG2 -> StrictMath.pow(2, position);
            case LOG10 -> StrictMath.pow(10, position);
        };
    }

    /** The label of a tick at that position. A logarithmic axis labels whole powers only. */
    public String tick(double position) {
        boolean whole = position == Math.rint(position);
        return switch (this) {
            case LINEAR -> Numbers.rounded(position, 6);
            case PERCENT -> Numbers.rounded(100 * position, 4) + "%";
            case LOG2 -> whole ? Numbers.rounded(Math.pow(2, position), 7) : "";
            case LOG10 -> whole ? powerOfTen((long) position) : "";
        };
    }

    private static String powerOfTen(long exponent) {
        if (exponent == 0 || exponent == 1) {
            return exponent == 0 ? "1" : "10";
        }
        return "10" + Wording.superscript(exponent);
    }
}
