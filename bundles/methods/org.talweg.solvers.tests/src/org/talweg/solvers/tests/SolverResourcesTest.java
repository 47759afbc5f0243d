package org.talweg.solvers.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.core.math.Parallelism;
import org.talweg.core.problem.Problem;
import org.talweg.core.run.Count;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;
import org.talweg.core.run.Referee;
import org.talweg.core.run.StoppingRules;
import org.talweg.testing.BuiltIns;

/** What solvers refuse, what they allocate for an iteration, and that threads change no result. */
class SolverResourcesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "bfgs",
                "dfp",
                "sr1",
                "broyden-class",
                "newton",
                "nelder-mead",
                "gauss-newton",
                "levenberg-marquardt"
            })
    void aDenseMethodRefusesWhatCannotFit(String id) {
        for (int n : new int[] {40_000, 1_000_000}) {
            Outcome outcome = BuiltIns.solve(id, BuiltIns.problem("extended-rosenbrock", n));
            assertEquals(Reason.REFUSED, outcome.reason());
            assertTrue(outcome.message().contains("lbfgs"), outcome.message());
            assertEquals(0, outcome.counts().evaluations());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gauss-newton", "levenberg-marquardt"})
    void aLeastSquaresMethodRefusesAProblemWithoutResiduals(String id) {
        assertEquals(
                Reason.REFUSED, BuiltIns.solve(id, BuiltIns.problem("probe")).reason());
    }

    @ParameterizedTest
    @CsvSource({
        "auto, 20000",
        "lbfgs, 20000",
        "cg-hz, 20000",
        "cg-dl / strong-wolfe, 20000",
        "bfgs, 1000",
        "'cg-formula beta=\"dot(g,y)/dot(d,y)*min(1, dot(g+s,g-y)^2)\"', 20000",
        "direction-formula, 20000",
        "'broyden-formula restart=norm(s-Hy)<0', 1000",
        "sr1, 1000"
    })
    void allocatesNoVectorPerIteration(String method, int n) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long[] allocated = new long[41];
        Problem problem = BuiltIns.problem("discrete-boundary-value", n);
        Outcome outcome = new Referee(
                        StoppingRules.DEFAULT.withMaxIterations(40).withGradientTolerance(0))
                .observedBy(iterate ->
                        allocated[(int) iterate.count(Count.ITERATIONS)] = threads.getCurrentThreadAllocatedBytes())
                .run(BuiltIns.solver(method, n), problem);
        assertEquals(40, outcome.counts().iterations());
        long perIteration = (allocated[40] - allocated[20]) / 20;
        assertTrue(perIteration < 8L * n / 2, perIteration + " bytes for each iteration");
    }

    @Test
    void threadsWithinARunChangeNoNumber() {
        IntFunction<double[]> run = threads -> Parallelism.with(
                        threads,
                        () -> BuiltIns.solve(
                                "lbfgs",
                                BuiltIns.problem("broyden-tridiagonal", 150_000),
                                StoppingRules.DEFAULT.withMaxIterations(8)))
                .best()
                .x();
        assertArrayEquals(run.apply(1), run.apply(3));
    }
}
