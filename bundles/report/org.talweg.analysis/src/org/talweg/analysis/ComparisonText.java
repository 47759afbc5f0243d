package org.talweg.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import org.talweg.core.Numbers;
import org.talweg.core.internal.Wording;

/** Formats the lists and numbers in a comparison's sentences and tables. */
final class ComparisonText {
    private static final int LONGEST_LIST = 6;
    private static final double SMALLEST_P = 1e-4;

    private ComparisonText() {}

    /** "a, b and c"; a long list ends in a count. */
    static String list(List<String> names) {
        if (names.size() > LONGEST_LIST) {
            int shown = LONGEST_LIST - 1;
            return String.join(", ", names.subList(0, shown)) + " and " + (names.size() - shown) + " others";
        }
        return Wording.all(names);
    }

    /** With so many decimals; empty for a number that is not finite. */
    static String fixed(double value, int decimals) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, "%." + decimals + "f", value) : "";
    }

    /** Two decimals, or more where that gives fewer than two digits. */
    static String ratio(double value) {
        return value < 0.1 ? Numbers.rounded(value, 2) : fixed(value, 2);
    }

    /** Rounded up, so that no p above the level is shown at it. */
    static String probability(double p) {
        return p < SMALLEST_P
                ? "< 0.0001"
                : BigDecimal.valueOf(p)
                        .round(new MathContext(2, RoundingMode.CEILING))
                        .stripTrailingZeros()
                        .toPlainString();
    }
}
