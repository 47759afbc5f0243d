package org.talweg.checker;

import java.util.Locale;

/** What one check found. */
public enum CheckStatus {
    /** A requirement is met. */
    OK,
    /** A rule that every contribution must keep is broken. */
    FAULT,
    /** The subject has a property that it need not have. */
    YES,
    /** The subject lacks such a property. */
    NO,
    /** The check does not apply, or could not be made. */
    SKIPPED;

    /** The name in output. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
