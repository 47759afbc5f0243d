package org.talweg.runner.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.talweg.core.problem.Problem;
import org.talweg.core.run.Count;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Referee;
import org.talweg.core.run.StoppingRules;
import org.talweg.results.TracePoint;
import org.talweg.results.TraceRecorder;
import org.talweg.testing.BuiltIns;

class TraceRecorderTest {
    @Test
    void aThinnedTraceStillTellsWhenEachToleranceWasFirstMet() {
        Problem problem = BuiltIns.problem("rosenbrock");
        TraceRecorder recorder = new TraceRecorder(problem.knownMinimum());
        List<TracePoint> all = new ArrayList<>();
        Outcome outcome = new Referee(StoppingRules.DEFAULT)
                .observedBy(recorder.andThen(iterate -> all.add(new TracePoint(
                        iterate.count(Count.ITERATIONS), 0, 0, 0, 0, iterate.value(), iterate.gradientNorm()))))
                .run(BuiltIns.solver("steepest-descent / fixed step=1e-3", 2), problem);
        List<TracePoint> trace = recorder.trace();
        assertTrue(all.size() > 20_000 && trace.size() < 600, all.size() + " thinned to " + trace.size());
        assertEquals(outcome.counts().iterations(), trace.getLast().iteration());
        for (int tenths = 20; tenths >= -60; tenths--) {
            double level = StrictMath.pow(10, tenths / 10.0);
            assertEquals(
                    first(all, point -> point.gradientNorm() <= level),
                    first(trace, point -> point.gradientNorm() <= level));
            assertEquals(first(all, point -> point.value() <= level), first(trace, point -> point.value() <= level));
        }
    }

    private static long first(List<TracePoint> points, Predicate<TracePoint> test) {
        return points.stream().filter(test).findFirst().orElseThrow().iteration();
    }
}
