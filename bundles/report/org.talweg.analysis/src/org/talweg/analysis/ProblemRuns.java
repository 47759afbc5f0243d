package org.talweg.analysis;

import java.util.List;
import org.talweg.core.run.Reason;
import org.talweg.results.RunRecord;
import org.talweg.solve.DifferentMinima;

/** The runs of all solvers on one problem, at one size and start. */
final class ProblemRuns {
    private final List<RunRecord> runs;
    private final Origin origin;
    private double startValue = Double.NaN;
    private double lowestValue = Double.POSITIVE_INFINITY;
    private boolean bounded = true;

    ProblemRuns(List<RunRecord> runs) {
        this.runs = runs;
        origin = Origin.of(runs.getFirst().identity());
        for (RunRecord run : runs) {
            double end = run.outcome().best().value();
            if (Double.isFinite(end)) {
                lowestValue = Math.min(lowestValue, end);
            }
            if (Double.isNaN(startValue)
                    && !run.trace().isEmpty()
                    && run.trace().getFirst().iteration() == 0) {
                startValue = run.trace().getFirst().value();
            }
            bounded &= run.outcome().reason() != Reason.UNBOUNDED;
        }
    }

    List<RunRecord> runs() {
        return runs;
    }

    Origin origin() {
        return origin;
    }

    /** f₀, or NaN if no run got as far. */
    double startValue() {
        return startValue;
    }

    /** The lowest f of any run, converged or not. */
    double lowestValue() {
        return lowestValue;
    }

    boolean isBounded() {
        return bounded;
    }

    /** Whether the run converged, but clearly higher than the given minimum. */
    boolean endsAbove(RunRecord run, double minimum) {
        return run.outcome().converged()
                && DifferentMinima.isHigher(run.outcome().best().value(), minimum, startValue, origin.objectiveScale());
    }
}
