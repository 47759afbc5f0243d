package org.talweg.linesearch.steprules;

import org.talweg.core.Parameters;
import org.talweg.core.search.Line;
import org.talweg.core.search.SearchResult;
import org.talweg.linesearch.DownhillSearch;
import org.talweg.linesearch.RecentValues;

/**
 * Cuts a step once, with no second test, if it leaves f above a bound that rests on F = max(f_k, …, f_{k−M}). A. Y.
 * Al-Bayati and A. M. Qasim (2007).
 */
public abstract class CuttingSearch extends DownhillSearch {
    /** The paper's γ. */
    protected final double margin;

    private final double cut;
    private final RecentValues recent;

    /** Reads {@code window}, {@code cut} and {@code margin}, besides what every {@link DownhillSearch} does. */
    protected CuttingSearch(Parameters parameters) {
        super(parameters);
        margin = parameters.real("margin");
        cut = parameters.real("cut");
        recent = new RecentValues(parameters.integer("window"));
    }

    /** Takes α if φ(α) ≤ F − {@code decrease}, and else the cut step. Call it once for each line. */
    protected final SearchResult keepOrCut(Line line, double alpha, double decrease) {
        if (line.value(alpha) <= recent.highestWith(line.origin().value()) - decrease && line.admits(alpha)) {
            return SearchResult.found(alpha);
        }
        double shorter = alpha;
        for (int count = 0; count < maxTrials(); count++) {
            shorter *= cut;
            line.tally("cuts");
            // The step is cut again only while f or the gradient is not finite there.
            if (line.trial(shorter).isFinite() && line.admits(shorter)) {
                return SearchResult.found(shorter);
            }
        }
        return outOfTrials();
    }
}
