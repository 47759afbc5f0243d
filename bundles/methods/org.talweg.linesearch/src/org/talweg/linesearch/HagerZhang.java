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
 * {@code hager-zhang}: the Wolfe or the approximate Wolfe conditions, by double secant steps. W. W. Hager and H. Zhang,
 * ACM TOMS 32 (2006) 113–137, whose names for the routines are kept. As in their paper of 2005, the approximate
 * conditions count from the first iteration. A trial that is not finite counts as too high.
 */
public final class HagerZhang extends DownhillSearch {
    /** γ: a bracket that has not shrunk to this share is bisected. */
    private static final double REQUIRED_SHRINKAGE = 0.66;
    /** ρ. */
    private static final double GROWTH = 5;

    private final double c1;
    private final double c2;
    private final double epsilon;

    /** Creates the search from its declared parameters. */
    public HagerZhang(Parameters parameters) {
        super(parameters);
        c1 = parameters.real("c1");
        c2 = parameters.real("c2");
        epsilon = parameters.real("epsilon");
        WolfeSearch.requireOrdered(c1, c2);
    }

    @Override
    protected SearchResult searchFrom(Line line, double firstTrial) {
        return new Bracket(line).search(firstTrial);
    }

    @Override
    public Optional<StepConditions> conditions(Line line) {
        Bracket test = new Bracket(line);
        return Optional.of(new StepConditions(
                "Wolfe or approximate Wolfe, c1 = " + Numbers.exact(c1) + ", c2 = " + Numbers.exact(c2),
                alpha -> test.passes(line.trial(alpha)),
                List.of(alpha -> c1 * alpha * test.origin.slope())));
    }

    /** [low, high], with φ(low) ≤ ceiling, φ′(low) &lt; 0 and φ′(high) ≥ 0 once it has been found. */
    private final class Bracket {
        private final Line line;
        private final Trial origin;
        private final double ceiling;
        private Trial low;
        private Trial high;
        private int trials;
        private Optional<SearchResult> result = Optional.empty();

        Bracket(Line line) {
            this.line = line;
            origin = line.origin();
            ceiling = origin.value() + epsilon * Math.abs(origin.value());
            low = origin;
            high = new Trial(Double.POSITIVE_INFINITY, Double.NaN, Double.NaN);
        }

        SearchResult search(double firstTrial) {
            for (double alpha = firstTrial; result.isEmpty() && Double.isInfinite(high.alpha()); alpha *= GROWTH) {
                narrowOrFail(alpha);
            }
            while (result.isEmpty()) {
                double width = high.alpha() - low.alpha();
                doubleSecant();
                if (result.isEmpty() && high.alpha() - low.alpha() >= REQUIRED_SHRINKAGE * width) {
                    narrowOrFail(Interpolation.midpoint(low, high));
                }
            }
            return result.get();
        }

        private void doubleSecant() {
            Trial oldLow = low;
            Trial oldHigh = high;
            double alpha = Interpolation.secant(low, high);
            update(alpha);
            if (alpha == high.alpha()) {
                update(Interpolation.secant(oldHigh, high));
            } else if (alpha == low.alpha()) {
                update(Interpolation.secant(oldLow, low));
            }
        }

        private void narrowOrFail(double alpha) {
            if (Interpolation.isBetween(alpha, low, high)) {
                update(alpha);
            } else {
                result = Optional.of(collapsedAt(low.alpha()));
            }
        }

        private void update(double alpha) {
            if (result.isPresent() || !Interpolation.isBetween(alpha, low, high)) {
                return;
            }
            place(alpha);
            // U3: an upper end that is too high but still falls is bisected until the slope turns.
            while (result.isEmpty() && Double.isFinite(high.alpha()) && !(high.isFinite() && high.slope() >= 0)) {
                double next =
                        high.isFinite() ? Interpolation.midpoint(low, high) : Interpolation.retreat(low, high.alpha());
                if (Interpolation.isBetween(next, low, high)) {
                    place(next);
                } else {
                    result = Optional.of(collapsedAt(low.alpha()));
                }
            }
        }

        private void place(double alpha) {
            Trial trial = line.trial(alpha);
            if (passes(trial) && line.admits(alpha)) {
                result = Optional.of(SearchResult.found(alpha));
            } else if (++trials >= maxTrials()) {
                result = Optional.of(outOfTrials());
            } else if (trial.isFinite() && trial.slope() < 0 && trial.value() <= ceiling) {
                low = trial;
            } else {
                high = trial;
            }
        }

        private boolean passes(Trial trial) {
            boolean approximate = trial.value() <= ceiling && trial.slope() <= (2 * c1 - 1) * origin.slope();
            // Strictly lower, since the required decrease can round to nothing.
            boolean exact = trial.value() < origin.value() && trial.decreasesEnough(origin, c1);
            return trial.flattensEnough(origin, c2) && (exact || approximate);
        }
    }
}
