package org.talweg.linesearch;

import org.talweg.core.Numbers;
import org.talweg.core.Parameters;
import org.talweg.core.search.Line;
import org.talweg.core.search.LineSearch;
import org.talweg.core.search.SearchResult;
import org.talweg.core.search.Trial;

/** A search that needs a downhill direction and begins from a {@link FirstStep}. */
public abstract class DownhillSearch implements LineSearch {
    private final FirstStep firstStep;
    private final int maxTrials;

    /** Reads {@code first} and {@code max-trials}. */
    protected DownhillSearch(Parameters parameters) {
        firstStep = new FirstStep(parameters);
        maxTrials = parameters.integer("max-trials");
    }

    @Override
    public final SearchResult search(Line line) {
        Trial origin = line.origin();
        if (!origin.isFinite()) {
            return SearchResult.failed("the slope along the direction is " + origin.slope());
        }
        if (origin.slope() >= 0) {
            return SearchResult.failed("the direction is not downhill: its slope is " + Numbers.brief(origin.slope()));
        }
        return searchFrom(line, firstStep.on(line));
    }

    /** Searches a line whose slope at the origin is negative, trying {@code firstTrial} first. */
    protected abstract SearchResult searchFrom(Line line, double firstTrial);

    /** The most trials on one line. */
    protected final int maxTrials() {
        return maxTrials;
    }

    /** The failure for a search that has used {@link #maxTrials}. */
    protected final SearchResult outOfTrials() {
        return SearchResult.failed("no acceptable step in " + Numbers.count(maxTrials, "trial"));
    }

    /** The failure for a search whose bracket has closed with no acceptable step in it. */
    protected static SearchResult collapsedAt(double alpha) {
        return SearchResult.failed("the search interval closed at the step " + Numbers.brief(alpha));
    }
}
