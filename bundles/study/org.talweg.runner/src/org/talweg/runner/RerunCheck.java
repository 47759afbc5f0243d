package org.talweg.runner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.talweg.core.Numbers;
import org.talweg.core.run.Count;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;
import org.talweg.core.run.Sample;
import org.talweg.core.run.StoppingRules;
import org.talweg.experiment.RunRequest;
import org.talweg.results.RunRecord;
import org.talweg.results.TracePoint;

/** Repeats a stored run without its time limit, and compares the outcome bit for bit, times excepted. */
public final class RerunCheck {
    private final RunRecord stored;

    /** A check against that run. */
    public RerunCheck(RunRecord stored) {
        this.stored = stored;
    }

    /** The request with no time limit. A run that the clock or the user ended goes as far as its last iterate. */
    public RunRequest requestFor(RunRequest request) {
        StoppingRules rules = wasCutShort()
                ? request.rules().withMaxIterations(stored.outcome().counts().iterations())
                : request.rules();
        return request.withRules(rules.withTimeLimit(Double.MAX_VALUE));
    }

    /** How an outcome differs from the stored one in any bit, in phrases such as "iterations 5, not 7". */
    public List<String> differences(Outcome again) {
        Outcome before = stored.outcome();
        List<String> found = new ArrayList<>();
        Set<Count> counts = wasCutShort() ? EnumSet.of(Count.ITERATIONS) : EnumSet.allOf(Count.class);
        counts.removeAll(stored.unrecorded());
        for (Count count : counts) {
            compare(
                    count.key().replace('_', ' '),
                    again.counts().get(count),
                    before.counts().get(count),
                    found);
        }
        compare("last ", again.lastIterate(), before.lastIterate(), found);
        if (!wasCutShort()) {
            compare(
                    "ending",
                    "“" + again.reason().label() + "”",
                    "“" + before.reason().label() + "”",
                    found);
            compare("", again.best(), before.best(), found);
            compare("tallies", again.counts().tallies(), before.counts().tallies(), found);
        }
        return found;
    }

    /** The same for a whole record, with its trace. */
    List<String> differences(RunRecord again) {
        List<String> found = differences(again.outcome());
        if (!withoutTimes(again.trace()).equals(withoutTimes(stored.trace()))) {
            found.add("another trace");
        }
        compareValue("known minimum", again.knownMinimum(), stored.knownMinimum(), found);
        return found;
    }

    private boolean wasCutShort() {
        return stored.outcome().reason() == Reason.TIME_LIMIT
                || stored.outcome().reason() == Reason.CANCELLED;
    }

    private static void compare(String which, Sample again, Sample before, List<String> found) {
        compareValue(which + "f", again.value(), before.value(), found);
        compare(
                which + "gradient norm",
                Numbers.exact(again.gradientNorm()),
                Numbers.exact(before.gradientNorm()),
                found);
        int i = before.x().length == 0 ? -1 : Arrays.mismatch(again.x(), before.x());
        if (i >= 0) {
            found.add("another " + which + "x, from x" + (i + 1));
        }
    }

    /** SQLite does not keep the sign of a zero. */
    private static void compareValue(String name, double again, double before, List<String> found) {
        compare(name, Numbers.exact(again + 0.0), Numbers.exact(before + 0.0), found);
    }

    private static void compare(String name, Object again, Object before, List<String> found) {
        if (!again.equals(before)) {
            found.add(name + " " + again + ", not " + before);
        }
    }

    private static List<TracePoint> withoutTimes(List<TracePoint> trace) {
        return trace.stream()
                .map(point -> new TracePoint(
                        point.iteration(),
                        point.evaluations(),
                        point.functionEvaluations(),
                        point.gradientEvaluations(),
                        0,
                        point.value(),
                        point.gradientNorm()))
                .toList();
    }
}
