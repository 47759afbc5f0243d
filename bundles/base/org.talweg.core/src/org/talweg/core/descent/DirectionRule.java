package org.talweg.core.descent;

import java.util.Optional;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Point;
import org.talweg.core.run.Run;
import org.talweg.core.run.Solver;

/**
 * Chooses the direction d_k of x_{k+1} = x_k + α_k d_k. An instance serves one run and keeps whatever history it
 * needs, by copying: the vectors that it is shown are reused. The safeguard against an uphill direction is the rule's
 * own business; {@link Step#restartIfUphill} is the usual one.
 */
public interface DirectionRule {
    /** Allocates storage, and points for any extra evaluations. Called once, before everything else. */
    default void prepare(Run run) {
        // Most rules need only the vectors of the step.
    }

    /**
     * Forgets all history and writes the first direction. Called at the start, and again to recover when a line
     * search finds no lower point.
     */
    default void begin(Point point, double[] direction) {
        Vectors.scale(-1, point.gradient(), direction);
    }

    /** Learns from the step just taken, and writes all of d_{k+1} into {@code direction}. */
    void next(Step step, double[] direction);

    /**
     * g_{k+1}·d_{k+1} for the direction that {@link #next} has just written, with the bits of {@link Vectors#dot}, if
     * the rule has it at hand. That saves the loop a pass over both vectors; NaN leaves it to the loop.
     */
    default double knownSlope() {
        return Double.NaN;
    }

    /** A condition that the line search should meet besides its own, asked of a step that is not yet taken. */
    default boolean admits(Step candidate) {
        return true;
    }

    /** The step length that the latest direction is scaled for. */
    default double naturalStep() {
        return 1;
    }

    /**
     * The step length that suits the run's first direction, which {@code first=natural} then tries; NaN leaves the
     * choice to the search.
     */
    default double openingStep(Point start, double[] direction) {
        return Double.NaN;
    }

    /** A solver to run instead of the rule and its search on a problem that gives no gradient. */
    default Optional<Solver> withoutGradient() {
        return Optional.empty();
    }

    /** The error allowed to an inexact problem at iterate k; 0 asks for full accuracy. */
    default double tolerance(long k) {
        return 0;
    }

    /** How many of s and y the rule has the {@link Step} store, for the estimate of a run's memory. */
    default int stepVectors() {
        return 2;
    }

    /** As {@link Solver#storage}. */
    default double storage(int n, int m) {
        return 0;
    }
}
