package org.talweg.linesearch;

import java.util.Optional;
import org.talweg.core.Parameters;
import org.talweg.core.search.Line;
import org.talweg.core.search.SearchResult;
import org.talweg.core.search.StepConditions;
import org.talweg.core.search.Trial;

/**
 * {@code more-thuente}: the strong Wolfe search of J. J. Moré and D. J. Thuente, ACM TOMS 20 (1994) 286–307, with the
 * safeguards of their MINPACK-2 version, on which the counts of the paper's tables depend. Added here: a step that is
 * not finite becomes an upper limit for the later steps.
 */
public final class MoreThuente extends WolfeSearch {
    private static final double LEAST_EXTRAPOLATION = 1.1;
    private static final double MOST_EXTRAPOLATION = 4;
    /** A bracket that has not shrunk to this share in two trials is bisected. */
    private static final double REQUIRED_SHRINKAGE = 0.66;

    private static final double NARROWEST_BRACKET = 1e-10;

    /** Creates the search from its declared parameters. */
    public MoreThuente(Parameters parameters) {
        super(parameters);
    }

    @Override
    public Optional<StepConditions> conditions(Line line) {
        return Optional.of(strongConditions(line));
    }

    @Override
    protected SearchResult searchWolfe(Line line, double firstTrial) {
        Trial origin = line.origin();
        Interval interval = new Interval(origin);
        boolean firstStage = true;
        double nonFiniteStep = Double.POSITIVE_INFINITY;
        double alpha = firstTrial;
        for (int count = 0; count < maxTrials(); count++) {
            Trial trial = line.trial(alpha);
            boolean decreases = trial.decreasesEnough(origin, c1);
            if (decreases && trial.isFlatEnough(origin, c2) && line.admits(alpha)) {
                return SearchResult.found(alpha);
            }
            if (trial.isFinite()) {
                firstStage &= !(decreases && trial.slope() >= 0);
                // The paper's ψ(α) = φ(α) − c1 α φ′(0) stands in for φ while a lower value is not low enough.
                boolean auxiliary = firstStage && !decreases && trial.value() <= interval.best.value();
                alpha = interval.next(trial, auxiliary ? c1 * origin.slope() : 0);
            } else {
                nonFiniteStep = alpha;
            }
            if (alpha == nonFiniteStep || alpha > nonFiniteStep && interval.best.alpha() < nonFiniteStep) {
                alpha = Interpolation.retreat(interval.best, nonFiniteStep);
            }
            if (interval.excludes(alpha)) {
                return collapsedAt(interval.best.alpha());
            }
        }
        return outOfTrials();
    }

    /** The interval of uncertainty: its end with the lowest value, and its other end. */
    private static final class Interval {
        private Trial best;
        private Trial other;
        private boolean bracketed;
        private double width = Double.POSITIVE_INFINITY;
        private double earlierWidth = Double.POSITIVE_INFINITY;

        Interval(Trial origin) {
            best = origin;
            other = origin;
        }

        boolean excludes(double alpha) {
            if (!bracketed) {
                return alpha == best.alpha();
            }
            return !Interpolation.isBetween(alpha, best, other)
                    || width <= NARROWEST_BRACKET * Math.max(best.alpha(), other.alpha());
        }

        /** Takes in a trial and gives the next step, both judged on φ(α) − tilt α. */
        double next(Trial trial, double tilt) {
            Trial low = tilted(best, tilt);
            Trial latest = tilted(trial, tilt);
            double alpha;
            if (latest.value() > low.value()) {
                alpha = afterHigherValue(low, latest);
                other = trial;
                bracketed = true;
            } else if (latest.slope() * Math.signum(low.slope()) < 0) {
                alpha = farther(Interpolation.cubic(low, latest), Interpolation.secant(low, latest), latest);
                other = best;
                best = trial;
                bracketed = true;
            } else {
                alpha = afterSameSlopeSign(low, latest, tilted(other, tilt));
                best = trial;
            }
            return bracketed ? bisectIfSlow(alpha) : alpha;
        }

        private static double afterHigherValue(Trial low, Trial latest) {
            double cubic = Interpolation.cubic(low, latest);
            double quadratic = Interpolation.quadratic(low, latest.alpha(), latest.value());
            boolean cubicIsNearer = Math.abs(cubic - low.alpha()) < Math.abs(quadratic - low.alpha());
            return cubicIsNearer ? cubic : cubic + (quadratic - cubic) / 2;
        }

        private double afterSameSlopeSign(Trial low, Trial latest, Trial end) {
            double alpha = latest.alpha();
            double stride = alpha - low.alpha();
            double limit = bracketed ? end.alpha() : alpha + MOST_EXTRAPOLATION * stride;
            if (Math.abs(latest.slope()) >= Math.abs(low.slope())) {
                return bracketed ? Interpolation.cubic(latest, end) : limit;
            }
            double cubic = Interpolation.cubic(low, latest);
            if (!((cubic - alpha) * stride > 0)) {
                cubic = limit;
            }
            double secant = Interpolation.secant(low, latest);
            if (bracketed) {
                double nearer = Math.abs(cubic - alpha) < Math.abs(secant - alpha) ? cubic : secant;
                double bound = alpha + REQUIRED_SHRINKAGE * (limit - alpha);
                return stride > 0 ? Math.min(nearer, bound) : Math.max(nearer, bound);
            }
            // After the very first trial, the next step has no lower limit.
            double least = low.alpha() == 0 ? 0 : alpha + LEAST_EXTRAPOLATION * stride;
            return Math.max(least, Math.min(limit, farther(cubic, secant, latest)));
        }

        private double bisectIfSlow(double alpha) {
            double newWidth = Math.abs(other.alpha() - best.alpha());
            boolean slow = newWidth >= REQUIRED_SHRINKAGE * earlierWidth;
            earlierWidth = width;
            width = newWidth;
            return slow || !Interpolation.isBetween(alpha, best, other) ? Interpolation.midpoint(best, other) : alpha;
        }

        private static double farther(double cubic, double secant, Trial from) {
            return Math.abs(cubic - from.alpha()) > Math.abs(secant - from.alpha()) ? cubic : secant;
        }

        private static Trial tilted(Trial trial, double tilt) {
            return new Trial(trial.alpha(), trial.value() - tilt * trial.alpha(), trial.slope() - tilt);
        }
    }
}
