package org.talweg.linesearch;

import java.util.Locale;
import org.talweg.core.Parameters;
import org.talweg.core.search.Line;
import org.talweg.core.search.Trial;

/** The rule for a search's first trial step: the parameter {@code first}. An instance serves one run. */
public final class FirstStep {
    /** ψ0, ψ1 and ψ2 of Hager and Zhang, ACM TOMS 32 (2006) 113–137. */
    private static final double PSI0 = 0.01;

    private static final double PSI1 = 0.1;
    private static final double PSI2 = 2;
    /** A smaller relative change in f says nothing about curvature. */
    private static final double VALUE_NOISE = 1e-12;

    /** A line counts as a parabola if the trapezoid rule errs by at most this share of α (φ′(α) − φ′(0)). */
    private static final double PARABOLA_FIT = 1e-3;

    private enum Rule {
        UNIT,
        NATURAL,
        QUADRATIC,
        DECREASE,
        SLOPE,
        LENGTH,
        REFINE,
        PREVIOUS,
        PROBE
    }

    private final Rule rule;
    private Trial previousOrigin = new Trial(0, Double.NaN, Double.NaN);
    private double previousNorm = Double.NaN;

    /** The rule that the parameter {@code first} names. */
    public FirstStep(Parameters parameters) {
        rule = Rule.valueOf(parameters.text("first").toUpperCase(Locale.ROOT));
    }

    /** The first trial step on this line: positive and finite. Call it once for each line. */
    public double on(Line line) {
        double alpha = rule == Rule.UNIT ? 1 : fromHistory(line);
        previousOrigin = line.origin();
        return isUsable(alpha) ? alpha : withoutHistory(line);
    }

    private double fromHistory(Line line) {
        Trial origin = line.origin();
        double last = line.previousStep();
        double sameSlope = last * previousOrigin.slope() / origin.slope();
        // The vertex of a parabola that falls as far as f did last time: Nocedal and Wright (3.60).
        double decrease = previousOrigin.value() - origin.value();
        double sameDecrease =
                decrease > VALUE_NOISE * Math.abs(origin.value()) ? -2 * decrease / origin.slope() : sameSlope;
        return switch (rule) {
            case UNIT -> 1;
            case NATURAL -> line.isFresh() ? sameDecrease : line.naturalStep();
            // With Nocedal and Wright's factor 1.01, so that the natural step is reached in the end.
            case QUADRATIC -> line.isFresh() ? sameDecrease : Math.min(1.01 * sameDecrease, line.naturalStep());
            case DECREASE -> sameDecrease;
            case SLOPE -> sameSlope;
            case LENGTH -> sameLength(line, last);
            case REFINE -> refine(line, sameLength(line, last));
            case PREVIOUS -> last;
            case PROBE -> Double.isNaN(last) ? PSI0 * line.pointMaxNorm() / line.directionMaxNorm() : probe(line, last);
        };
    }

    private double sameLength(Line line, double last) {
        double length = last * previousNorm;
        previousNorm = line.directionNorm();
        return length / previousNorm;
    }

    /**
     * Evaluates the guess. If φ is a parabola, returns its minimiser, since conjugacy needs exact steps. Otherwise
     * returns the guess, which the search need not evaluate again.
     */
    private static double refine(Line line, double guess) {
        double alpha = isUsable(guess) ? guess : withoutHistory(line);
        Trial origin = line.origin();
        Trial trial = line.trial(alpha);
        double offTrapezoid = trial.value() - origin.value() - alpha * (origin.slope() + trial.slope()) / 2;
        double allowed =
                PARABOLA_FIT * alpha * (trial.slope() - origin.slope()) + VALUE_NOISE * Math.abs(origin.value());
        double vertex = Interpolation.secant(origin, trial);
        return Math.abs(offTrapezoid) <= allowed && isUsable(vertex) ? vertex : alpha;
    }

    /** The vertex of the parabola through φ(0), φ′(0) and one short step. */
    private static double probe(Line line, double last) {
        Trial origin = line.origin();
        double alpha = PSI1 * last;
        double value = line.value(alpha);
        double vertex = Double.NaN;
        if (Math.abs(value - origin.value()) <= VALUE_NOISE * Math.abs(origin.value())) {
            Trial near = line.trial(alpha);
            vertex = Interpolation.secant(origin, near);
        } else if (value < origin.value()) {
            vertex = Interpolation.quadratic(origin, alpha, value);
        }
        return isUsable(vertex) ? vertex : PSI2 * last;
    }

    /** A step of length 1, or a hundredth of x if that is more: the same point however f is scaled. */
    private static double withoutHistory(Line line) {
        double alpha = Math.max(1, PSI0 * line.pointMaxNorm()) / line.directionNorm();
        return isUsable(alpha) ? alpha : 1;
    }

    private static boolean isUsable(double alpha) {
        return alpha > 0 && Double.isFinite(alpha);
    }
}
