package org.talweg.reproduce;

import org.talweg.core.run.Count;
import org.talweg.core.run.Outcome;
import org.talweg.experiment.RunRequest;
import org.talweg.experiment.StartPoint;

/**
 * One run of one of a paper's experiments.
 *
 * @param experiment the experiment's name
 * @param request what was run
 * @param outcome how it ended; above n = 10,000 without the points' coordinates
 * @param solved whether the run converged, or else {@link Study#acceptsOwnStop} holds
 */
public record Rerun(String experiment, RunRequest request, Outcome outcome, boolean solved) {
    /** A run that is solved if it converged. */
    public Rerun(String experiment, RunRequest request, Outcome outcome) {
        this(experiment, request, outcome, outcome.converged());
    }

    /** The solver's label. */
    public String solver() {
        return request.solverLabel();
    }

    /** The problem's id. */
    public String problem() {
        String label = request.problem().label();
        return label.startsWith(Schedule.CUTEST)
                ? label.split(" ")[0]
                : request.problem().spec().id();
    }

    /** The number of variables. */
    public int n() {
        return request.problem().n();
    }

    /** One of the referee's counts. */
    public long count(Count count) {
        return outcome.counts().get(count);
    }

    /** Problem, size and start in words. */
    public String place() {
        String start = request.problem().start().label();
        return request.problem().label() + ", n = " + n()
                + (StartPoint.STANDARD.label().equals(start) ? "" : ", start " + start);
    }
}
