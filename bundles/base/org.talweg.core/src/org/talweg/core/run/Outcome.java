package org.talweg.core.run;

/**
 * How a run ended, whatever stopped it.
 *
 * @param reason the kind of ending
 * @param message a sentence with the numbers behind it
 * @param best the converged point, or else the lowest one evaluated
 * @param lastIterate the last point that the method accepted
 * @param counts the work done
 * @param seconds the wall time of the run
 * @param objectiveSeconds the part of it that was spent inside the problem
 */
public record Outcome(
        Reason reason,
        String message,
        Sample best,
        Sample lastIterate,
        Counts counts,
        double seconds,
        double objectiveSeconds) {

    /** The outcome of a run that could not begin. */
    public static Outcome notStarted(Reason reason, String message) {
        Sample nothing = new Sample(new double[0], Double.NaN, Double.NaN);
        return new Outcome(reason, message, nothing, nothing, Counts.NONE, 0, 0);
    }

    /** Whether the run succeeded. */
    public boolean converged() {
        return reason.converged();
    }
}
