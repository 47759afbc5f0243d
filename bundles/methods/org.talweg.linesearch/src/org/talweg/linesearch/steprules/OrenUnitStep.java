package org.talweg.linesearch.steprules;

import org.talweg.core.Parameters;
import org.talweg.core.search.Line;
import org.talweg.core.search.SearchResult;
import org.talweg.core.search.Trial;
import org.talweg.linesearch.StrongWolfe;
import org.talweg.linesearch.WolfeSearch;

/** {@code oren-unit-step}: α = 1 if it passes Goldstein's test and has s·y > 0, and otherwise a full search. */
public final class OrenUnitStep extends WolfeSearch {
    private final double sigma;
    private final StrongWolfe fullSearch;

    /** Creates the search from its declared parameters. */
    public OrenUnitStep(Parameters parameters) {
        super(parameters.with("first", "unit"));
        sigma = parameters.real("sigma");
        fullSearch = new StrongWolfe(parameters.with("first", "unit"));
    }

    @Override
    protected SearchResult searchWolfe(Line line, double firstTrial) {
        Trial origin = line.origin();
        Trial unit = line.trial(1);
        double ratio = (unit.value() - origin.value()) / origin.slope();
        if (unit.isFinite() && ratio > sigma && ratio < 1 - sigma && unit.slope() > origin.slope() && line.admits(1)) {
            return SearchResult.found(1);
        }
        line.tally("full searches");
        return fullSearch.search(line);
    }
}
