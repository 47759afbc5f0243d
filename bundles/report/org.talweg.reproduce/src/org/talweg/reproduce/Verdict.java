package org.talweg.reproduce;

import java.util.Locale;

/** What a rerun says of a claim, as we read the paper. */
public enum Verdict {
    /** The runs bear the claim out. */
    HOLDS,
    /** They do in part. */
    MIXED,
    /** They contradict it. */
    DOES_NOT_HOLD,
    /** No run can decide it. */
    UNTESTABLE;

    /** Holds if the first condition is met, else does not hold if the second is, else mixed. */
    public static Verdict of(boolean holds, boolean fails) {
        if (holds) {
            return HOLDS;
        }
        return fails ? DOES_NOT_HOLD : MIXED;
    }

    /** The name in output, such as {@code does-not-hold}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
