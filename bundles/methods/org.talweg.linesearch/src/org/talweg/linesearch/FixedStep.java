package org.talweg.linesearch;

import org.talweg.core.Parameters;
import org.talweg.core.search.Line;
import org.talweg.core.search.LineSearch;
import org.talweg.core.search.SearchResult;

/** {@code fixed}: always the same step, along whatever direction it is given. */
public final class FixedStep implements LineSearch {
    private final SearchResult step;

    /** Creates the search from its declared parameters. */
    public FixedStep(Parameters parameters) {
        step = SearchResult.found(parameters.real("step"));
    }

    @Override
    public SearchResult search(Line line) {
        return step;
    }
}
