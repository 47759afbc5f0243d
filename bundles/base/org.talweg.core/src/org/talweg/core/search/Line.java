package org.talweg.core.search;

/**
 * The one-dimensional problem φ(α) = f(x + αd). Asking twice in a row about the same α costs one evaluation. Only
 * {@link #origin} and {@link #trial} lack defaults, so a search can be tested on a plain function.
 */
public interface Line {
    /** φ and φ′ at α = 0; free of cost. */
    Trial origin();

    /** Evaluates φ(α) and φ′(α). */
    Trial trial(double alpha);

    /** Evaluates φ(α) alone. */
    default double value(double alpha) {
        return trial(alpha).value();
    }

    /** Evaluates φ(α) alone, letting an inexact problem err by {@code tolerance}. */
    default double value(double alpha, double tolerance) {
        return value(alpha);
    }

    /** The tolerance that the direction rule asked for at the origin; 0 for full accuracy. */
    default double tolerance() {
        return 0;
    }

    /** Whether the direction rule's own condition holds at α. Ask just before accepting a step. */
    default boolean admits(double alpha) {
        return true;
    }

    /** φ″(0) = d·∇²f d, at the cost of one Hessian product; NaN if it cannot be had. */
    default double curvature() {
        return Double.NaN;
    }

    /** The step length that the last iteration took; NaN in the first. */
    default double previousStep() {
        return Double.NaN;
    }

    /** The step length that the direction is scaled for, 1 for most rules. */
    default double naturalStep() {
        return 1;
    }

    /** Whether d comes from a start or restart, and so carries no knowledge of the problem's scale. */
    default boolean isFresh() {
        return true;
    }

    /** ‖g‖ at the origin. */
    default double gradientNorm() {
        return Math.abs(origin().slope());
    }

    /** ‖d‖. */
    default double directionNorm() {
        return 1;
    }

    /** The largest |d_i|. */
    default double directionMaxNorm() {
        return 1;
    }

    /** The largest |x_i|. */
    default double pointMaxNorm() {
        return 0;
    }

    /** Counts an event of the search's own in the run's outcome. */
    default void tally(String name) {
        // A plain function belongs to no run.
    }
}
