package org.talweg.core.search;

/** A step length, or why there is none. */
public sealed interface SearchResult {
    /** The search accepts this step. */
    static SearchResult found(double alpha) {
        return new Found(alpha);
    }

    /** The search gives up; the cause completes "the line search failed: …". */
    static SearchResult failed(String cause) {
        return new Failed(cause);
    }

    /**
     * A step that meets the search's conditions.
     *
     * @param alpha its length
     */
    record Found(double alpha) implements SearchResult {}

    /**
     * No acceptable step was found.
     *
     * @param cause what went wrong
     */
    record Failed(String cause) implements SearchResult {}
}
