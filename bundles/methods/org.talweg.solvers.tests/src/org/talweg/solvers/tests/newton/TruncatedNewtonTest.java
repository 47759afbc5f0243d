package org.talweg.solvers.tests.newton;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.core.math.Vectors.dot;
import static org.talweg.core.math.Vectors.norm;
import static org.talweg.solvers.tests.Trajectory.combine;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Count;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;
import org.talweg.solvers.newton.TruncatedCg;
import org.talweg.solvers.tests.SampleProblems;
import org.talweg.solvers.tests.Trajectory;
import org.talweg.testing.BuiltIns;

/** Newton's method with an inner conjugate gradient iteration, with a line search or in a trust region. */
class TruncatedNewtonTest {
    private static BiConsumer<double[], double[]> diagonal(double[] entries) {
        return (v, product) -> Arrays.setAll(product, i -> entries[i] * v[i]);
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
            if (norm(combine(1, g, 1, bp)) > 1e-9 * norm(g)) {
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
        Trajectory path = Trajectory.of(id, SampleProblems.diagonalQuadratic(30, 100), 30);
        int checked = 0;
        for (int k = 0; k < path.steps(); k++) {
            double size = norm(path.g(k));
            if (size < 0.1 && size > 1e-9) {
                assertTrue(norm(path.g(k + 1)) <= 1.001 * Math.sqrt(size) * size, "step " + k);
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
}
