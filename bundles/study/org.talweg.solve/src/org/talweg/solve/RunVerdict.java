package org.talweg.solve;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.talweg.core.run.Reason;
import org.talweg.results.RunRecord;

/**
 * What one solver found, after the checks of its last point.
 *
 * @param run the run as the referee recorded it
 * @param point f and the variables by name at its best point; empty if f was never finite
 * @param saddleWarning why the point is no minimum, if it passed the gradient test and is none
 * @param formulaWarning that the solver's typed formula never took effect, if so
 */
public record RunVerdict(RunRecord run, String point, Optional<String> saddleWarning, Optional<String> formulaWarning) {
    /** Whether the run met the referee's test, at a point that was not then found to be a saddle or a maximum. */
    public boolean converged() {
        return run.outcome().converged() && saddleWarning.isEmpty();
    }

    /** Such as "converged (small gradient)", "not converged (stalled)" or "not converged (no minimum here)". */
    public String summary() {
        String cause = saddleWarning.isPresent()
                ? "no minimum here"
                : run.outcome().reason().label();
        return (converged() ? "converged" : "not converged") + " (" + cause + ")";
    }

    /** All that the user should know besides the referee's message. */
    public List<String> warnings() {
        return Stream.concat(saddleWarning.stream(), formulaWarning.stream()).toList();
    }

    /** Whether f or its gradient is not finite at the start, so that only another start can help. */
    public boolean failedAtStart() {
        return run.outcome().reason() == Reason.NOT_FINITE
                && run.outcome().counts().iterations() == 0;
    }

    /** The referee's message, followed by what to try next if there is advice for that ending. */
    public String explanation() {
        String advice = switch (run.outcome().reason()) {
            case NOT_FINITE -> " Try a start at which f and its slope are defined.";
            case UNBOUNDED -> " Check the signs, or start nearer to the minimum that you expect.";
            case LINE_SEARCH_FAILED -> " f was still falling, as it does towards a pole; try another start.";
            case STALLED -> " If f is smooth here, try a looser tolerance; at a kink, try nelder-mead.";
            case ITERATION_LIMIT -> " Try auto, or another start.";
            default -> "";
        };
        return run.outcome().message() + "." + advice;
    }

    /** This verdict without the coordinates of a large problem's points. */
    RunVerdict compact() {
        return new RunVerdict(run.compact(), point, saddleWarning, formulaWarning);
    }
}
