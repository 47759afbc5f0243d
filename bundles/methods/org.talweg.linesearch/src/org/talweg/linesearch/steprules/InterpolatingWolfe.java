package org.talweg.linesearch.steprules;

import java.util.Optional;
import org.talweg.core.Parameters;
import org.talweg.core.search.Line;
import org.talweg.core.search.SearchResult;
import org.talweg.core.search.StepConditions;
import org.talweg.core.search.Trial;
import org.talweg.linesearch.Interpolation;
import org.talweg.linesearch.WolfeSearch;

/** {@code nocedal-yuan}: the weak Wolfe conditions, with a parabola's vertex in place of a step that is too long. */
public final class InterpolatingWolfe extends WolfeSearch {
    private static final double GROWTH = 2;
    /** An interpolated step keeps this share of the bracket's width from either end. */
    private static final double MARGIN = 0.1;

    private final boolean always;

    /** Creates the search from its declared parameters. */
    public InterpolatingWolfe(Parameters parameters) {
        super(parameters);
        always = parameters.flag("always");
    }

    @Override
    public Optional<StepConditions> conditions(Line line) {
        return Optional.of(weakConditions(line));
    }

    @Override
    protected SearchResult searchWolfe(Line line, double firstTrial) {
        Trial origin = line.origin();
        Trial low = origin;
        Trial high = new Trial(Double.POSITIVE_INFINITY, Double.NaN, Double.NaN);
        double alpha = always ? vertexAfter(line, firstTrial) : firstTrial;
        for (int count = 0; count < maxTrials(); count++) {
            Trial trial = line.trial(alpha);
            boolean decreases = trial.decreasesEnough(origin, c1);
            if (decreases && trial.flattensEnough(origin, c2) && line.admits(alpha)) {
                return SearchResult.found(alpha);
            }
            if (decreases && trial.slope() <= 0) {
                low = trial;
            } else {
                high = trial;
            }
            alpha = Double.isInfinite(high.alpha()) ? GROWTH * alpha : within(low, high);
            if (!Interpolation.isBetween(alpha, low, high)) {
                return collapsedAt(low.alpha());
            }
        }
        return outOfTrials();
    }

    /** The vertex of the parabola through φ(0), φ′(0) and φ(alpha), or alpha if it has none. */
    private static double vertexAfter(Line line, double alpha) {
        double vertex = Interpolation.quadratic(line.origin(), alpha, line.value(alpha));
        return vertex > 0 ? Math.max(vertex, MARGIN * alpha) : alpha;
    }

    private static double within(Trial low, Trial high) {
        if (!high.isFinite()) {
            return Interpolation.retreat(low, high.alpha());
        }
        double width = high.alpha() - low.alpha();
        double vertex = Interpolation.quadratic(low, high.alpha(), high.value());
        return Double.isNaN(vertex)
                ? Interpolation.midpoint(low, high)
                : Math.min(Math.max(vertex, low.alpha() + MARGIN * width), high.alpha() - MARGIN * width);
    }
}
