package org.talweg.linesearch;

import java.util.List;
import java.util.Optional;
import org.talweg.core.Numbers;
import org.talweg.core.Parameters;
import org.talweg.core.search.Line;
import org.talweg.core.search.SearchResult;
import org.talweg.core.search.StepConditions;
import org.talweg.core.search.Trial;

/**
 * {@code near-exact}: a zero of φ′ that is lower than the origin, by secant steps safeguarded with bisection. It goes
 * by slopes, which still tell steps apart where values no longer do. On a quadratic the first secant step is exact.
 */
public final class NearExact extends DownhillSearch {
    private static final double MOST_GROWTH = 100;
    private static final double BLIND_GROWTH = 4;
    /** A step known to this relative accuracy is accepted whatever rounding has made of its slope. */
    private static final double STEP_ACCURACY = 1e-13;

    private final double tolerance;
    private final double noise;

    /** Creates the search from its declared parameters. */
    public NearExact(Parameters parameters) {
        super(parameters);
        tolerance = parameters.real("tolerance");
        noise = parameters.real("noise");
    }

    @Override
    protected SearchResult searchFrom(Line plainLine, double firstTrial) {
        Line line = new DenoisedLine(plainLine, noise);
        Trial origin = line.origin();
        Trial low = origin;
        Trial high = new Trial(Double.POSITIVE_INFINITY, Double.NaN, Double.NaN);
        Trial before = origin;
        double lastMove = Double.POSITIVE_INFINITY;
        double earlierMove = Double.POSITIVE_INFINITY;
        double alpha = firstTrial;
        for (int count = 0; count < maxTrials(); count++) {
            Trial trial = line.trial(alpha);
            boolean lower = trial.isFinite() && trial.value() < origin.value();
            if (lower && trial.isFlatEnough(origin, tolerance) && line.admits(alpha)) {
                return SearchResult.found(alpha);
            }
            if (lower && trial.slope() < 0) {
                low = trial;
            } else {
                high = trial;
            }
            if (low.alpha() >= (1 - STEP_ACCURACY) * high.alpha()) {
                return high.slope() >= 0 ? SearchResult.found(lower ? alpha : low.alpha()) : collapsedAt(alpha);
            }
            double next = nextStep(low, high, Interpolation.secant(before, trial), alpha, earlierMove);
            earlierMove = lastMove;
            lastMove = Math.abs(next - alpha);
            before = trial;
            alpha = next;
        }
        return outOfTrials();
    }

    @Override
    public Optional<StepConditions> conditions(Line plainLine) {
        Line line = new DenoisedLine(plainLine, noise);
        return Optional.of(new StepConditions(
                "a slope of at most " + Numbers.exact(tolerance) + " of the first",
                alpha -> {
                    Trial trial = line.trial(alpha);
                    return trial.value() < 0 && trial.isFlatEnough(line.origin(), tolerance);
                },
                List.of()));
    }

    private static double nextStep(Trial low, Trial high, double secant, double alpha, double earlierMove) {
        if (Double.isInfinite(high.alpha())) {
            return secant > alpha ? Math.min(secant, MOST_GROWTH * alpha) : BLIND_GROWTH * alpha;
        }
        if (!high.isFinite()) {
            return Interpolation.retreat(low, high.alpha());
        }
        // Brent's test: bisect unless the moves halve every second step.
        boolean converging = Math.abs(secant - alpha) < earlierMove / 2;
        return converging && Interpolation.isBetween(secant, low, high) ? secant : Interpolation.midpoint(low, high);
    }
}
