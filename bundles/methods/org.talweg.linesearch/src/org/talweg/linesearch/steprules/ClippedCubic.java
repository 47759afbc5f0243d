package org.talweg.linesearch.steprules;

import java.util.Optional;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import org.talweg.core.Parameters;
import org.talweg.core.search.Line;
import org.talweg.core.search.SearchResult;
import org.talweg.core.search.StepConditions;
import org.talweg.core.search.Trial;
import org.talweg.linesearch.Interpolation;
import org.talweg.linesearch.WolfeSearch;

/**
 * {@code sharif-cubic}: the strong Wolfe conditions by cubic steps that are clipped to fixed shares of the bracket. A.
 * Y. Al-Bayati and W. H. Sharif (2012).
 */
public final class ClippedCubic extends WolfeSearch {
    private final double phi1;
    private final double phi2;
    private final double longest;

    /** Creates the search from its declared parameters. */
    public ClippedCubic(Parameters parameters) {
        super(parameters);
        phi1 = parameters.real("phi1");
        phi2 = parameters.real("phi2");
        longest = parameters.real("longest");
        if (phi1 > phi2) {
            throw new InputException(
                    "phi1 = " + Numbers.exact(phi1) + " must not exceed phi2 = " + Numbers.exact(phi2));
        }
    }

    @Override
    public Optional<StepConditions> conditions(Line line) {
        return Optional.of(strongConditions(line));
    }

    @Override
    protected SearchResult searchWolfe(Line line, double firstTrial) {
        Trial origin = line.origin();
        double most = longest / line.directionNorm();
        Trial low = origin;
        double alpha = Math.min(firstTrial, most);
        for (int count = 1; count <= maxTrials(); count++) {
            Trial trial = line.trial(alpha);
            if (isAcceptable(line, trial) || alpha == most && isShort(line, trial) && line.admits(alpha)) {
                return SearchResult.found(alpha);
            }
            if (!isShort(line, trial)) {
                return section(line, low, trial, maxTrials() - count);
            }
            double cubic = Interpolation.cubic(low, trial);
            alpha = Math.min(Double.isNaN(cubic) ? alpha / phi1 : Math.clamp(cubic, alpha / phi2, alpha / phi1), most);
            low = trial;
        }
        return outOfTrials();
    }

    private SearchResult section(Line line, Trial shortEnd, Trial longEnd, int trials) {
        Trial low = shortEnd;
        Trial high = longEnd;
        for (int count = 0; count < trials; count++) {
            double width = high.alpha() - low.alpha();
            double share = (Interpolation.cubic(low, high) - low.alpha()) / width;
            double alpha = low.alpha() + width * (Double.isNaN(share) ? 0.5 : Math.clamp(share, phi1, phi2));
            if (!Interpolation.isBetween(alpha, low, high)) {
                return collapsedAt(low.alpha());
            }
            Trial trial = line.trial(alpha);
            if (isAcceptable(line, trial)) {
                return SearchResult.found(alpha);
            }
            if (isShort(line, trial)) {
                low = trial;
            } else {
                high = trial;
            }
        }
        return outOfTrials();
    }

    private boolean isAcceptable(Line line, Trial trial) {
        return trial.decreasesEnough(line.origin(), c1)
                && trial.isFlatEnough(line.origin(), c2)
                && line.admits(trial.alpha());
    }

    private boolean isShort(Line line, Trial trial) {
        return trial.decreasesEnough(line.origin(), c1) && trial.slope() < 0;
    }
}
