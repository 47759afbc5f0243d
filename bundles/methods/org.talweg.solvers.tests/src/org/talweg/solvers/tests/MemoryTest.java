package org.talweg.solvers.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.catalog.Kind;
import org.talweg.core.problem.Problem;
import org.talweg.core.run.Footprint;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Referee;
import org.talweg.core.run.Solver;
import org.talweg.core.run.StoppingRules;
import org.talweg.testing.BuiltIns;

/** Counts the bytes that whole runs allocate, the start and the referee's included, in vectors of length n. */
class MemoryTest {
    private static final int N = 20_000;
    private static final int ITERATIONS = 14;
    /** The allowance, in vectors, for all that is not a vector: trials, counts and the partial sums of blocks. */
    private static final double SMALL_OBJECTS = 0.9;

    private static double vectorsAllocated(String method) {
        // The first run loads classes.
        solve(BuiltIns.solver(method, 5000), BuiltIns.problem("diagonal-quadratic", 5000));
        Solver solver = BuiltIns.solver(method, N);
        Problem problem = BuiltIns.problem("diagonal-quadratic", N);
        // The problem makes a work vector of its own when it is asked for a value alone.
        problem.value(problem.start());
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        Outcome outcome = solve(solver, problem);
        double vectors = (threads.getCurrentThreadAllocatedBytes() - before) / (8.0 * N);
        assertEquals(ITERATIONS, outcome.counts().iterations(), outcome.message());
        return vectors;
    }

    private static Outcome solve(Solver solver, Problem problem) {
        return new Referee(StoppingRules.DEFAULT.withMaxIterations(ITERATIONS)).run(solver, problem);
    }

    private static void assertVectorCount(int vectors, String method) {
        assertEquals(8.0 * vectors * N, Footprint.bytes(BuiltIns.solver(method, N), N, 0));
        double allocated = vectorsAllocated(method);
        // A run whose latest point is always its best needs no copy of that, and so one vector fewer.
        assertTrue(vectors - 1 < allocated && allocated < vectors + SMALL_OBJECTS, allocated + " vectors");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5, 10})
    void lbfgsHoldsItsPairsAndEightVectors(int memory) {
        assertVectorCount(2 * memory + 8, "lbfgs memory=" + memory);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cg-fr",
                "cg-prp",
                "cg-prp-plus",
                "cg-hs",
                "cg-dy",
                "cg-cd",
                "cg-ls",
                "cg-dl",
                "cg-hz",
                "cg-dk",
                "cg-prp powell=true",
                "steepest-descent"
            })
    void conjugateGradientsHoldEightVectors(String method) {
        assertVectorCount(8, method);
    }

    static Stream<String> methodsForLargeProblems() {
        return BuiltIns.ids(Kind.SOLVER).stream()
                .filter(id -> id.matches("(?!scipy).*cg.*|auto|barzilai-borwein|direction-formula|trust-steihaug"))
                .filter(id -> Footprint.bytes(BuiltIns.solver(id, N), N, 0) < 8.0 * N * N);
    }

    @ParameterizedTest
    @MethodSource("methodsForLargeProblems")
    void footprintCoversWhatIsAllocated(String method) {
        double declared = Footprint.bytes(BuiltIns.solver(method, N), N, 0) / (8.0 * N);
        double allocated = vectorsAllocated(method);
        assertTrue(allocated < declared + SMALL_OBJECTS, allocated + " vectors, and " + declared + " declared");
    }
}
