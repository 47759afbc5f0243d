package org.talweg.solvers.tests.gradient;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.core.math.Vectors.dot;

import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Problem;
import org.talweg.core.run.Count;
import org.talweg.core.run.Counts;
import org.talweg.core.run.Norm;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;
import org.talweg.core.run.Referee;
import org.talweg.core.run.StoppingRules;
import org.talweg.solvers.tests.Methods;
import org.talweg.solvers.tests.Trajectory;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.TestProblem;

/** The claims and the exactly repeatable rows of Al-Bayati and Qasim (2007). */
class RetardsTest {
    private static Counts run(String method, String problem, int n) {
        Problem function = BuiltIns.problem(problem, n);
        double[] start = "extended-beale".equals(problem) ? new double[n] : function.start();
        Outcome outcome = new Referee(
                        StoppingRules.DEFAULT.withGradientTolerance(1e-4).withNorm(Norm.EUCLIDEAN))
                .run(BuiltIns.solver(method, n), function, start);
        assertTrue(outcome.converged(), outcome.message());
        return outcome.counts();
    }

    private static long tally(Counts counts, String name) {
        return counts.tallies().getOrDefault(name, 0L);
    }

    @ParameterizedTest
    @CsvSource({
        "dixon, 13, 32",
        "wolfe, 10, 30",
        "extended-cantrell, 37, 82",
        "sum-of-quartics, 16, 36",
        "extended-miele, 28, 62",
        "extended-powell-singular, 32, 76"
    })
    void sixPublishedRowsMatchExactly(String problem, int iterations, int evaluations) {
        Counts counts = run("pcg-retards", problem, 4);
        assertEquals(iterations, counts.iterations());
        // The paper evaluates each accepted point a second time.
        assertEquals(evaluations, counts.evaluations() + counts.iterations());
        assertEquals(evaluations, 2 * iterations + 1 + tally(counts, "reductions"));
        assertEquals(0, tally(counts, "cuts"));
    }

    @ParameterizedTest
    @CsvSource({
        "1, extended-beale, 4, 40, 8",
        "1, sum-of-quartics, 4, 14, 0",
        "50, extended-beale, 100, 49, 0",
        "50, extended-beale, 1000, 49, 0",
        "50, extended-shallow, 1000, 23, 0",
        "50, wolfe, 100, 44, 2"
    })
    void gradientRetardsMatchesSomePublishedRows(int window, String problem, int n, int iterations, int cuts) {
        Counts counts = run("gradient-retards window=" + window, problem, n);
        assertEquals(iterations, counts.iterations());
        assertEquals(cuts, tally(counts, "cuts"));
    }

    @Test
    void theExtraTermCanPointUphillAndThenRestarts() {
        // With curvature 1 the extra term cancels −H⁺g, and leaves no direction.
        Outcome outcome = BuiltIns.solve(
                "pcg-retards period=inf / fixed step=0.5",
                new TestProblem(x -> (x[0] * x[0] + 2 * x[1] * x[1]) / 2, x -> new double[] {x[0], 2 * x[1]}, 1, 0),
                StoppingRules.DEFAULT.withMaxIterations(2));
        assertEquals(1, outcome.counts().get(Count.RESTARTS));
        assertEquals(0.25, outcome.best().x()[0], 1e-15);
    }

    @Test
    void theReciprocalOfTheStepIsNearAnEigenvalue() {
        Random random = new Random(7);
        for (int trial = 0; trial < 20; trial++) {
            double[] spectrum = random.doubles(5, 0.5, 20).toArray();
            UnaryOperator<double[]> times = x ->
                    IntStream.range(0, 5).mapToDouble(i -> spectrum[i] * x[i]).toArray();
            Problem problem = new TestProblem(x -> dot(x, times.apply(x)) / 2, times, 1, 1, 1, 1, 1);
            Trajectory path = Trajectory.of("gradient-retards / fixed step=1", problem, 6);
            for (int k = 0; k < 5; k++) {
                double a = Vectors.norm(path.g(k + 1)) / Vectors.norm(path.s(k + 1));
                double radius = Math.sqrt(dot(path.y(k), path.y(k)) / dot(path.s(k), path.s(k)) - a * a);
                assertTrue(Arrays.stream(spectrum).anyMatch(value -> Math.abs(value - a) <= radius));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1, 1e6, 1e12})
    void theArmijoLoopEndsAlongADescentDirection(double scale) {
        Trajectory path = Trajectory.of(
                "steepest-descent / retard-armijo first=unit margin=0", TestProblem.rosenbrock(scale, 0), 9);
        assertEquals(9, path.steps());
        for (int k = 0; k < 9; k++) {
            double power = StrictMath.log(Vectors.norm(path.s(k)) / Vectors.norm(path.g(k))) / StrictMath.log(0.2);
            assertEquals(Math.rint(power), power, 1e-8);
            assertTrue(path.values().get(k + 1) - path.values().get(k) <= 0.05 * dot(path.g(k), path.s(k)));
        }
    }

    @Test
    void aCutStepIsTakenUntestedUnlessItIsNotFinite() {
        String method = "gradient-retards epsilon=1";
        assertEquals(
                -9,
                Methods.iterates(method, TestProblem.of(x -> 50 * x * x, x -> 100 * x, 1), 1)
                        .get(1)[0],
                1e-12);
        TestProblem walled = TestProblem.of(x -> x < -1 ? Double.NaN : 50 * x * x, x -> 100 * x, 1);
        assertEquals(0, Methods.iterates(method, walled, 1).get(1)[0], 1e-12);
    }

    @Test
    void gradientRetardsEndsAtAStationaryPoint() {
        Outcome outcome = BuiltIns.solve("gradient-retards", BuiltIns.problem("rosenbrock"));
        assertEquals(Reason.SMALL_GRADIENT, outcome.reason(), outcome.message());
    }
}
