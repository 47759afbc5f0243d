package org.talweg.solvers.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.core.math.Vectors.dot;
import static org.talweg.core.math.Vectors.norm;
import static org.talweg.solvers.tests.Walk.mix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.core.InputException;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Count;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;
import org.talweg.core.run.StoppingRules;
import org.talweg.solvers.cg.RecentSpan;
import org.talweg.solvers.newton.TruncatedCg;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.TestProblem;

/** The defining properties of the modern baselines. */
class ModernMethodsTest {
    /** ½ Σ λ_i x_i² from x = 1, with λ spread geometrically from 1 to the condition number. */
    private static TestProblem spread(int n, double condition) {
        UnaryOperator<double[]> gradient = x -> IntStream.range(0, n)
                .mapToDouble(i -> StrictMath.pow(condition, i / (n - 1.0)) * x[i])
                .toArray();
        return new TestProblem(
                x -> dot(x, gradient.apply(x)) / 2,
                gradient,
                DoubleStream.generate(() -> 1).limit(n).toArray());
    }

    private static BiConsumer<double[], double[]> diagonal(double[] entries) {
        return (v, product) -> Arrays.setAll(product, i -> entries[i] * v[i]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cg-dk", "cg-limited-memory", "cg-limited-memory memory=1"})
    void exactSearchesOnAQuadraticGiveTheIteratesOfLinearCg(String method) {
        Methods.assertIteratesOfLinearCg(method);
    }

    @Test
    void daiKouIsNearestToMemorylessBfgsUnlessItsBoundBinds() {
        int[] binds = new int[2];
        for (double step : new double[] {0.02, 0.25}) {
            Walk walk = Walk.of("cg-dk / fixed step=" + step, Walk.convex(6, 1), 12);
            for (int k = 0; k + 1 < walk.steps(); k++) {
                double[] s = walk.s(k);
                double[] y = walk.y(k);
                double[] g = walk.g(k + 1);
                double sy = dot(s, y);
                double tau = sy / dot(s, s);
                double alongS = dot(g, y) / sy - (tau + dot(y, y) / sy) * dot(g, s) / sy;
                // Perry and Shanno's direction is −g + alongS s + (g·s / s·y) y; project it onto −g + span(s).
                double nearest = alongS + dot(g, s) / dot(s, s);
                double bound = 0.5 * dot(g, s) / dot(s, s);
                binds[bound > nearest ? 1 : 0]++;
                assertArrayEquals(mix(-step, g, step * Math.max(nearest, bound), s), walk.s(k + 1), 1e-10);
                assertTrue(dot(g, walk.s(k + 1)) <= -0.5 * step * dot(g, g));
            }
        }
        assertTrue(binds[0] > 0 && binds[1] > 0, Arrays.toString(binds));
    }

    @Test
    void theSpanHoldsTheLatestDirectionsAndNoOthers() {
        Random random = new Random(1);
        RecentSpan span = new RecentSpan(4, 30);
        List<double[]> added = new ArrayList<>();
        double[] coordinates = new double[4];
        for (int k = 0; k < 40; k++) {
            added.add(random.doubles(30, -1, 1).toArray());
            span.add(added.getLast());
            for (int j = 0; j <= k; j++) {
                double[] projection = new double[30];
                span.project(added.get(j), coordinates);
                span.addTo(coordinates, projection);
                assertEquals(k - j < 4, Vectors.maxDistance(projection, added.get(j)) < 1e-12);
            }
        }
    }

    @Test
    void limitedMemoryCgRecoversTheOrthogonalityThatPlainCgLoses() {
        // A few huge eigenvalues keep coming back into the gradients of plain CG.
        UnaryOperator<double[]> gradient = x -> IntStream.range(0, 40)
                .mapToDouble(i -> (i < 6 ? StrictMath.pow(30, i + 1) : 1 + i / 40.0) * x[i])
                .toArray();
        double[] start = DoubleStream.generate(() -> 1).limit(40).toArray();
        Function<String, Outcome> run = method -> BuiltIns.solve(
                method,
                new TestProblem(x -> dot(x, gradient.apply(x)) / 2, gradient, start),
                StoppingRules.DEFAULT.withMaxIterations(150));
        assertEquals(Reason.SMALL_GRADIENT, run.apply("cg-limited-memory").reason());
        assertEquals(
                Reason.ITERATION_LIMIT, run.apply("cg-limited-memory memory=1").reason());
    }

    @Test
    void limitedMemoryCgIsLbfgsWhenItsMemorySpansEverything() {
        String search = " / more-thuente c2=0.9 first=unit";
        assertArrayEquals(
                Methods.iterates("lbfgs memory=11" + search, BuiltIns.problem("wood"), 20)
                        .getLast(),
                Methods.iterates("cg-limited-memory" + search, BuiltIns.problem("wood"), 20)
                        .getLast());
        assertThrows(InputException.class, () -> BuiltIns.solver("cg-limited-memory enter=0.5 leave=0.4", 20));
    }

    @ParameterizedTest
    @ValueSource(strings = {"long", "short"})
    void barzilaiBorweinFitsTheSecantEquationAndFarOutrunsSteepestDescent(String variant) {
        String method = "barzilai-borwein variant=" + variant;
        Walk walk = Walk.of(method + " / fixed step=1", spread(5, 1.9), 6);
        for (int k = 0; k + 1 < walk.steps(); k++) {
            double lambda = norm(walk.s(k + 1)) / norm(walk.g(k + 1));
            assertEquals(-1, Walk.cosine(walk.s(k + 1), walk.g(k + 1)), 1e-12);
            // The normal equation of either least-squares fit.
            double[] miss = mix(1, walk.s(k), -lambda, walk.y(k));
            assertEquals(0, Walk.cosine(miss, "long".equals(variant) ? walk.s(k) : walk.y(k)), 1e-8);
        }
        Outcome outcome = BuiltIns.solve(method, spread(20, 1000));
        assertTrue(outcome.converged());
        assertTrue(5 * outcome.counts().iterations()
                < BuiltIns.solve("steepest-descent", spread(20, 1000)).counts().iterations());
    }

    @Test
    void steihaugsStepStaysInTheRegionAndDoesAsWellAsCauchys() {
        Random random = new Random(3);
        for (int i = 0; i < 200; i++) {
            double[] entries = random.doubles(6, i % 2 == 0 ? 0.1 : -3, 10).toArray();
            double[] g = random.doubles(6, -1, 1).toArray();
            double radius = StrictMath.pow(10, random.nextDouble(-2, 2));
            double[] p = new double[6];
            double[] bp = new double[6];
            double model = new TruncatedCg(6).solve(diagonal(entries), g, 1e-9, radius, p);
            diagonal(entries).accept(p, bp);
            assertEquals(dot(g, p) + dot(p, bp) / 2, model, 1e-9 * Math.abs(model));
            if (norm(mix(1, g, 1, bp)) > 1e-9 * norm(g)) {
                assertEquals(radius, norm(p), 1e-12 * radius);
            }
            assertTrue(norm(p) <= radius * (1 + 1e-12));
            assertTrue(-model >= norm(g) * Math.min(radius, norm(g) / Vectors.maxNorm(entries)) / 2);
        }
    }

    @Test
    void withoutARegionTheInnerIterationStopsShortOfNegativeCurvature() {
        double[] p = new double[2];
        TruncatedCg inner = new TruncatedCg(2);
        inner.solve(diagonal(new double[] {4, -1}), new double[] {1, 1}, 1e-9, Double.POSITIVE_INFINITY, p);
        assertArrayEquals(new double[] {-2.0 / 3, -2.0 / 3}, p, 1e-14);
        inner.solve(diagonal(new double[] {1, -4}), new double[] {1, 1}, 1e-9, Double.POSITIVE_INFINITY, p);
        assertArrayEquals(new double[2], p);
    }

    @ParameterizedTest
    @ValueSource(strings = {"newton-cg", "trust-steihaug"})
    void inexactNewtonStepsMeetTheForcingTermAndSoConvergeSuperlinearly(String id) {
        Walk walk = Walk.of(id, spread(30, 100), 30);
        int checked = 0;
        for (int k = 0; k < walk.steps(); k++) {
            double size = norm(walk.g(k));
            if (size < 0.1 && size > 1e-9) {
                assertTrue(norm(walk.g(k + 1)) <= 1.001 * Math.sqrt(size) * size, "step " + k);
                checked++;
            }
        }
        assertTrue(checked >= 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"newton-cg", "trust-steihaug"})
    void productsSufficeForALargeProblem(String id) {
        Outcome outcome = BuiltIns.solve(id, BuiltIns.problem("extended-rosenbrock", 10_000));
        assertEquals(Reason.SMALL_GRADIENT, outcome.reason());
        assertEquals(0, outcome.counts().get(Count.HESSIAN_EVALUATIONS));
    }

    @ParameterizedTest
    @ValueSource(strings = {"trust-steihaug", "trust-sr1"})
    void theRadiusBoundsEachStepAndDoublesWhileTheModelHolds(String id) {
        Walk walk = Walk.of(id + " radius=0.001", spread(4, 10), 6);
        for (int k = 0; k < 6; k++) {
            assertEquals(0.001 * (1 << k), norm(walk.s(k)), 1e-12);
        }
        Outcome outcome = BuiltIns.solve(id + " radius=1000", TestProblem.rosenbrock(1, 1e8));
        assertEquals(Reason.SMALL_GRADIENT, outcome.reason());
        assertTrue(outcome.counts().tallies().get("rejected steps") > 0);
    }

    @Test
    void sr1KnowsAQuadraticAfterNTrialsWhetherTakenOrNot() {
        for (int n = 2; n < 7; n++) {
            Outcome outcome = BuiltIns.solve("trust-sr1 radius=1e6", TestProblem.quadratic(n, n));
            assertEquals(Reason.SMALL_GRADIENT, outcome.reason());
            assertTrue(outcome.counts().evaluations() <= n + 2, outcome.message());
        }
    }
}
