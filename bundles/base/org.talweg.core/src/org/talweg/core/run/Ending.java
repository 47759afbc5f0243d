package org.talweg.core.run;

/** Unwinds a solver when its run is over. An Error, so that a solver's {@code catch (Exception e)} lets it pass. */
final class Ending extends Error {
    private static final long serialVersionUID = 1L;

    private final Reason reason;

    Ending(Reason reason, String detail) {
        super(detail, null, false, false);
        this.reason = reason;
    }

    Reason reason() {
        return reason;
    }
}
