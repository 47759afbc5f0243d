package org.talweg.linesearch.steprules;

import org.talweg.core.Parameters;
import org.talweg.core.search.Line;
import org.talweg.core.search.SearchResult;

/** {@code retard-cut}: the first trial step, cut once if φ(α) &gt; F + γ α φ′(0). */
public final class SingleCut extends CuttingSearch {
    /** Creates the search from its declared parameters. */
    public SingleCut(Parameters parameters) {
        super(parameters);
    }

    @Override
    protected SearchResult searchFrom(Line line, double alpha) {
        return keepOrCut(line, alpha, -margin * alpha * line.origin().slope());
    }
}
