package org.talweg.linesearch;

import java.util.Optional;
import org.talweg.core.Parameters;
import org.talweg.core.search.Line;
import org.talweg.core.search.SearchResult;
import org.talweg.core.search.StepConditions;

/** {@code exact}: α = −φ′(0)/φ″(0), the minimiser on a quadratic. Elsewhere that is only the first trial. */
public final class Exact extends DownhillSearch {
    private final NearExact refinement;

    /** Creates the search from its declared parameters. */
    public Exact(Parameters parameters) {
        super(parameters);
        refinement = new NearExact(parameters);
    }

    @Override
    protected SearchResult searchFrom(Line line, double firstTrial) {
        double alpha = -line.origin().slope() / line.curvature();
        return refinement.searchFrom(line, alpha > 0 && Double.isFinite(alpha) ? alpha : firstTrial);
    }

    @Override
    public Optional<StepConditions> conditions(Line line) {
        return refinement.conditions(line);
    }
}
