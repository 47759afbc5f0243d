package org.talweg.core.search;

import java.util.Optional;

/** Chooses a step length. An instance serves one run, so it may remember earlier lines. */
public interface LineSearch {
    /** Searches the line. On a failure the descent loop falls back on the lowest point that was tried. */
    SearchResult search(Line line);

    /** The test of the latest {@link #search}, which was of this line. Only the line-search inspector asks for it. */
    default Optional<StepConditions> conditions(Line line) {
        return Optional.empty();
    }
}
