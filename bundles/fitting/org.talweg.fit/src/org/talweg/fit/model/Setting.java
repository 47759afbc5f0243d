package org.talweg.fit.model;

import java.util.Locale;
import java.util.function.Supplier;
import org.talweg.core.InputException;

/** What a user can say about a fit. The command line, the editor and the problem {@code fit} take the same. */
public enum Setting {
    /** A formula, or the id of a {@link Preset}. */
    MODEL,
    /** The column that x stands for. */
    X,
    /** The column that y stands for. */
    Y,
    /** {@code b1=500, b2=1e-4}; for a NIST file also 1 or 2. */
    START,
    /** {@code c=0}: parameters that keep a value. */
    FIX,
    /** {@code a, k}: parameters that cannot be negative. */
    POSITIVE,
    /** {@code 0<=k<=1, a>=2}. */
    BOUNDS,
    /** A column or formula that multiplies each squared residual. */
    WEIGHTS,
    /** A column or formula for each response's standard deviation, up to a common factor. */
    SIGMA,
    /** A workbook's sheet. */
    SHEET,
    /** {@code point} or {@code comma}. */
    DECIMAL,
    /** The solver that searches, with its parameters. */
    SOLVER;

    /** The name of the option. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Does the work, putting this setting's name before any complaint. */
    public <T> T withName(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new InputException(key() + ": " + e.getMessage(), e);
        }
    }
}
