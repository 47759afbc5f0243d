package org.talweg.core.run;

import java.util.Locale;

/** Why a run ended. Later releases may add reasons. */
public enum Reason {
    /** The gradient test holds at an iterate. */
    SMALL_GRADIENT(true),
    /** An iterate is at or below the target value. */
    TARGET_REACHED(true),
    /** A derivative-free method has closed in on a point and finds nothing lower around it. */
    SMALL_REGION(true),
    /** A step was below the step tolerance, which by itself shows no minimum. */
    SMALL_STEP(false),
    /** Neither f nor the gradient norm improves any more. */
    STALLED(false),
    /** Line searches keep failing although f still falls. */
    LINE_SEARCH_FAILED(false),
    /** A value or derivative that the method cannot do without is infinite or NaN. */
    NOT_FINITE(false),
    /** f falls without bound. */
    UNBOUNDED(false),
    /** The iteration budget is spent. */
    ITERATION_LIMIT(false),
    /** The evaluation budget is spent. */
    EVALUATION_LIMIT(false),
    /** The time is up. */
    TIME_LIMIT(false),
    /** The user cancelled. */
    CANCELLED(false),
    /** The method stopped by a rule of its own, with none of the referee's tests met. */
    SOLVER_STOPPED(false),
    /** The method cannot work on this problem: too large, or of the wrong kind. */
    REFUSED(false),
    /** The problem or the method threw an exception. */
    ERROR(false);

    private final boolean converged;

    Reason(boolean converged) {
        this.converged = converged;
    }

    /** Whether this ending counts as a success. */
    public boolean converged() {
        return converged;
    }

    /** The name in files and output, such as {@code time limit}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** The reason with that {@link #label}. */
    public static Reason ofLabel(String label) {
        return valueOf(label.toUpperCase(Locale.ROOT).replace(' ', '_'));
    }
}
