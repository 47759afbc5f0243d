package org.talweg.solvers.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LongSummaryStatistics;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.core.run.Count;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;
import org.talweg.core.run.Referee;
import org.talweg.core.run.StoppingRules;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.TestProblem;

/** Hard cases that the default methods must solve, where for other methods it is enough to report a failure. */
class HardCasesTest {
    private static final StoppingRules SHORT = StoppingRules.DEFAULT.withMaxIterations(2000);

    private static void assertReason(Reason expected, Outcome outcome) {
        assertEquals(expected, outcome.reason(), outcome.message());
    }

    @ParameterizedTest
    @MethodSource(Methods.DEFAULTS)
    void defaultsConvergeOnAwkwardFunctions(String id) {
        Map.of(
                        SampleProblems.withLogarithm(),
                        1.0,
                        SampleProblems.withExponentials(),
                        0.0,
                        TestProblem.rosenbrock(1, 1e8),
                        1.0)
                .forEach((problem, answer) -> {
                    Outcome outcome = BuiltIns.solve(id, problem);
                    assertReason(Reason.SMALL_GRADIENT, outcome);
                    assertEquals(answer, outcome.best().x()[0], 1e-5);
                });
        assertReason(
                Reason.SMALL_GRADIENT,
                BuiltIns.solve(id, TestProblem.rosenbrock(1e12, 0), SHORT.withGradientTolerance(1e6)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "bfgs", "lbfgs", "newton", "gauss-newton", "levenberg-marquardt"})
    void aStallAtTheLimitOfPrecisionIsSeenSoon(String id) {
        LongSummaryStatistics atTheMinimum = new LongSummaryStatistics();
        Outcome outcome = new Referee(StoppingRules.DEFAULT)
                .observedBy(iterate -> {
                    if (iterate.value() < 87.9458552) {
                        atTheMinimum.accept(iterate.count(Count.EVALUATIONS));
                    }
                })
                .run(BuiltIns.solver(id, 3), BuiltIns.problem("meyer"));
        assertReason(Reason.STALLED, outcome);
        assertEquals(87.9458552, outcome.best().value(), 1e-6);
        // A stall takes 200 iterations without a lower f. They must not each spend a failing search of 60 trials.
        assertTrue(outcome.counts().evaluations() - atTheMinimum.getMin() < 200 * 15, outcome.message());
    }

    @Test
    void theDefaultSolverIsInvariantToTheScaleOfF() {
        long plain =
                BuiltIns.solve("auto", TestProblem.rosenbrock(1, 0)).counts().evaluations();
        for (double scale : new double[] {1e12, 1e-12}) {
            Outcome scaled =
                    BuiltIns.solve("auto", TestProblem.rosenbrock(scale, 0), SHORT.withGradientTolerance(1e-6 * scale));
            assertReason(Reason.SMALL_GRADIENT, scaled);
            assertEquals(plain, scaled.counts().evaluations(), 2);
        }
    }

    @ParameterizedTest
    @MethodSource(Methods.DEFAULTS)
    void aTimeLimitInsideALineSearchIsATimeLimit(String id) {
        // Every trial is outside the domain and outlasts the limit, so the time runs out in the first search.
        TestProblem slow = TestProblem.of(
                x -> {
                    for (long end = System.nanoTime() + 220_000_000; x != 1 && System.nanoTime() < end; ) {
                        Thread.onSpinWait();
                    }
                    return x == 1 ? 1 : Double.NaN;
                },
                x -> 2,
                1);
        Outcome outcome = BuiltIns.solve(id, slow, SHORT.withTimeLimit(0.2));
        assertEquals("time limit", outcome.reason().label());
        assertEquals(0, outcome.counts().iterations());
    }
}
