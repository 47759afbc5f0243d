package org.talweg.results;

import java.util.List;
import java.util.Set;
import org.talweg.core.run.Count;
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
 * @param unrecorded the counts that its file does not hold, because it is older than they are; the outcome has 0 there
 */
public record RunRecord(
        int position,
        RunIdentity identity,
        double knownMinimum,
        Outcome outcome,
        List<TracePoint> trace,
        Set<Count> unrecorded) {
    /** The largest n whose points are stored. */
    public static final int LONGEST_KEPT_VECTOR = 10_000;

    /** A record with every count. */
    public RunRecord(int position, RunIdentity identity, double knownMinimum, Outcome outcome, List<TracePoint> trace) {
        this(position, identity, knownMinimum, outcome, trace, Set.of());
    }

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
        return new RunRecord(position, identity, knownMinimum, bare, trace, unrecorded);
    }

    private static Sample withoutCoordinates(Sample sample) {
        return new Sample(new double[0], sample.value(), sample.gradientNorm());
    }
}
