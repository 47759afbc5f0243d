package org.talweg.formula.syntax;

import org.talweg.core.InputException;

/** A mistake at a known place in a formula. */
public final class FormulaException extends InputException {
    private static final long serialVersionUID = 1L;

    private final int position;
    private final String reason;

    FormulaException(Place place, String reason) {
        super(place + ": " + reason);
        this.position = place.offset();
        this.reason = reason;
    }

    /** The offset of the mistake in the text, from 0. */
    public int position() {
        return position;
    }

    /** The message without the place. */
    public String reason() {
        return reason;
    }
}
