package org.talweg.catalog;

import org.talweg.core.Numbers;

/** The numbers of variables that a problem can have. */
public final class Sizes {
    /** The largest n of any problem. */
    public static final int LIMIT = 1_000_000_000;

    private final int standard;
    private final int min;
    private final int max;
    private final int multipleOf;

    Sizes(int standard, int min, int max, int multipleOf) {
        this.standard = standard;
        this.min = min;
        this.max = max;
        this.multipleOf = multipleOf;
    }

    /** Which other sizes a scalable file can have is only found by asking for one. */
    static Sizes of(FileSurvey survey) {
        int n = survey.dimension();
        return survey.isScalable() ? new Sizes(n, 1, LIMIT, 1) : new Sizes(n, n, n, 1);
    }

    /** The n that is used when none is asked for. */
    public int standard() {
        return standard;
    }

    /** Whether there is only one size. */
    public boolean isFixed() {
        return min == max;
    }

    /** Whether the problem exists with n variables. */
    public boolean allows(long n) {
        return n >= min && n <= max && n % multipleOf == 0;
    }

    /** Completes "n must be": "2", "from 2 to 31", "a multiple of 4 from 4 to 1e9". */
    public String allowed() {
        if (isFixed()) {
            return Integer.toString(min);
        }
        return (multipleOf > 1 ? "a multiple of " + multipleOf + " " : "") + "from " + min + " to "
                + Numbers.exact(max);
    }
}
