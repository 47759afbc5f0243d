package org.talweg.linesearch;

import java.util.Optional;
import org.talweg.core.Parameters;
import org.talweg.core.search.Line;
import org.talweg.core.search.SearchResult;
import org.talweg.core.search.StepConditions;
import org.talweg.core.search.Trial;

/** {@code strong-wolfe}: bracket, then zoom. Nocedal and Wright, algorithms 3.5 and 3.6, with cubic steps. */
public final class StrongWolfe extends WolfeSearch {
    private static final double LEAST_GROWTH = 2;
    private static final double MOST_GROWTH = 10;
    /** An interpolated step keeps this share of the bracket's width from either end. */
    private static final double MARGIN = 0.1;
    /** Values this close are equal to rounding, and the slope decides between their steps. */
    private static final double TIE = 1e-12;

    /** Creates the search from its declared parameters. */
    public StrongWolfe(Parameters parameters) {
        super(parameters);
    }

    @Override
    public Optional<StepConditions> conditions(Line line) {
        return Optional.of(strongConditions(line));
    }

    @Override
    protected SearchResult searchWolfe(Line line, double firstTrial) {
        Trial origin = line.origin();
        Trial low = origin;
        Trial high = null;
        double alpha = firstTrial;
        for (int count = 0; count < maxTrials(); count++) {
            Trial trial = line.trial(alpha);
            boolean decreases = trial.decreasesEnough(origin, c1);
            if (decreases && trial.isFlatEnough(origin, c2) && line.admits(alpha)) {
                return SearchResult.found(alpha);
            }
            Trial before = low;
            if (!decreases || trial.value() > low.value() + TIE * Math.abs(low.value())) {
                high = trial;
            } else {
                if (trial.slope() * (high == null ? 1 : high.alpha() - low.alpha()) >= 0) {
                    high = low;
                }
                low = trial;
            }
            alpha = high == null ? extrapolate(before, low) : zoom(low, high);
            if (high != null && !Interpolation.isBetween(alpha, low, high)) {
                return collapsedAt(low.alpha());
            }
        }
        return outOfTrials();
    }

    private static double extrapolate(Trial before, Trial latest) {
        double cubic = Interpolation.cubic(before, latest);
        double most = MOST_GROWTH * latest.alpha();
        return cubic > latest.alpha() ? Math.clamp(cubic, LEAST_GROWTH * latest.alpha(), most) : most;
    }

    private static double zoom(Trial low, Trial high) {
        if (!high.isFinite()) {
            return Interpolation.retreat(low, high.alpha());
        }
        double width = high.alpha() - low.alpha();
        double share = (Interpolation.cubic(low, high) - low.alpha()) / width;
        return low.alpha() + width * (Double.isNaN(share) ? 0.5 : Math.clamp(share, MARGIN, 1 - MARGIN));
    }
}
