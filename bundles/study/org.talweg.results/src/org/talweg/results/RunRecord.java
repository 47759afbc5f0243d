package org.talweg.results;

import java.util.List;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Sample;

/**
 * A run that has ended.
 *
 * @param position its place in the experiment
 * @param identity which run it was
 * @param knownMinimum the problem's lowest known value, or NaN
 * @param outcome how it ended
 * @param trace its thinned history
 */
public record RunRecord(
        int position, RunIdentity identity, double knownMinimum, Outcome outcome, List<TracePoint> trace) {
    /** The largest n whose points are stored. */
    public static final int LONGEST_KEPT_VECTOR = 10_000;

    /** This record as it is stored: without the coordinates of a large problem's points. */
    public RunRecord compact() {
        if (identity.n() <= LONGEST_KEPT_VECTOR) {
            return this;
        }
        Outcome bare = new Outcome(
                outcome.reason(),
                outcome.message(),
                withoutCoordinates(outcome.best()),
                withoutCoordinates(outcome.lastIterate()),
                outcome.counts(),
                outcome.seconds(),
                outcome.objectiveSeconds());
        return new RunRecord(position, identity, knownMinimum, bare, trace);
    }

    private static Sample withoutCoordinates(Sample sample) {
        return new Sample(new double[0], sample.value(), sample.gradientNorm());
    }
}
