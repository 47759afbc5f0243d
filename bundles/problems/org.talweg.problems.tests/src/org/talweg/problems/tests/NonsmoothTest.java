package org.talweg.problems.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.catalog.Entry;
import org.talweg.core.Numbers;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Inexact;
import org.talweg.core.problem.Problem;
import org.talweg.problems.nonsmooth.MoreauEnvelope;
import org.talweg.testing.BuiltIns;

class NonsmoothTest {
    static Stream<String> ids() {
        return BuiltIns.CATALOG.collection("nonsmooth").stream().map(Entry::id);
    }

    /** Visits seeded points near and far, with lambda from 0.01 to 100. */
    private static void forManyPoints(String id, Check check) {
        Random random = new Random(11);
        for (double lambda : new double[] {0.01, 1, 100}) {
            MoreauEnvelope envelope = (MoreauEnvelope) BuiltIns.problem(id + " lambda=" + lambda);
            check.at(envelope, lambda, envelope.start());
            for (int i = 0; i < 60; i++) {
                double spread = StrictMath.pow(5, i % 4);
                check.at(
                        envelope,
                        lambda,
                        random.doubles(envelope.dimension(), -spread, spread).toArray());
            }
        }
    }

    private interface Check {
        void at(MoreauEnvelope envelope, double lambda, double[] x);
    }

    /** p is the proximal point exactly if (x − p)/lambda is a subgradient of F there. */
    @ParameterizedTest
    @MethodSource("ids")
    void theGradientIsASubgradientAtTheProximalPoint(String id) {
        Random random = new Random(1);
        forManyPoints(id, (envelope, lambda, x) -> {
            double[] g = new double[x.length];
            double[] p = new double[x.length];
            double value = envelope.valueAndGradient(x, g);
            Vectors.combine(1, x, -lambda, g, p);
            double base = envelope.function().value(p);
            double rounding = 1e-11 * (1 + Math.abs(value));
            assertEquals(base + lambda * Vectors.dot(g, g) / 2, value, rounding);
            for (int i = 0; i < 60; i++) {
                double reach = StrictMath.pow(0.1, i % 6);
                double[] z = random.doubles(x.length, -reach, reach).toArray();
                double tangent = base + Vectors.dot(g, z);
                Vectors.addScaled(1, p, z);
                assertTrue(envelope.function().value(z) >= tangent - rounding, lambda + Arrays.toString(x));
            }
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"max-dem", "max-ql", "max-lq", "max-rosen-suzuki"})
    void anIterativeMapKeepsToItsToleranceAndMakesUseOfIt(String id) {
        Set<Double> stoppedEarly = new HashSet<>();
        forManyPoints(id, (envelope, lambda, x) -> {
            double[] exact = new double[x.length];
            double[] error = new double[x.length];
            double value = envelope.valueAndGradient(x, exact);
            double rounding = 1e-12 * (1 + Math.abs(value));
            for (double epsilon : new double[] {1, 0.1, 1e-3, 1e-6}) {
                double gap = Math.min(epsilon, lambda * epsilon * epsilon / 2);
                double excess = ((Inexact) envelope).valueAndGradient(x, epsilon, error) - value;
                Vectors.subtract(error, exact, error);
                assertTrue(excess >= -rounding && excess <= gap + rounding, excess + " at " + epsilon);
                assertTrue(Vectors.norm(error) <= Math.sqrt(2 * gap / lambda));
                if (excess > gap / 10) {
                    stoppedEarly.add(epsilon);
                }
            }
        });
        assertTrue(stoppedEarly.containsAll(List.of(1.0, 0.1, 1e-3)), stoppedEarly.toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "l1-norm; 9; 0,0,0",
                "max-dem; 6; 0,-3",
                "max-ql; 56; 1.2,2.4",
                "max-lq; 1; 0.7071067811865476,0.7071067811865476",
                "max-rosen-suzuki; 0; 0,1,2,-1"
            })
    void theEnvelopeTouchesTheFunctionAtItsMinimiser(String id, double atStart, String place) {
        MoreauEnvelope envelope = (MoreauEnvelope) BuiltIns.problem(id + " lambda=0.3");
        double[] x = Numbers.parseList(place);
        double[] gradient = new double[x.length];
        assertEquals(atStart, envelope.function().value(envelope.start()));
        assertEquals(envelope.knownMinimum().orElseThrow(), envelope.function().value(x), 1e-13);
        assertEquals(envelope.knownMinimum().orElseThrow(), envelope.valueAndGradient(x, gradient), 1e-12);
        assertEquals(0, Vectors.maxNorm(gradient), 1e-12);
    }

    @ParameterizedTest
    @MethodSource("ids")
    void theGradientSurvivesWhereTheProximalPointRoundsToX(String id) {
        for (double[] setting : new double[][] {{1e-30, 1.7}, {1, 1e20}}) {
            MoreauEnvelope envelope = (MoreauEnvelope) BuiltIns.problem(id + " lambda=" + setting[0]);
            double[] x = envelope.start();
            double[] gradient = new double[x.length];
            Arrays.setAll(x, i -> setting[1] * (x[i] + 1));
            envelope.valueAndGradient(x, gradient);
            assertTrue(Vectors.maxNorm(gradient) > 0.5, Arrays.toString(gradient));
        }
    }

    @ParameterizedTest
    @MethodSource("ids")
    void farFromTheOriginTheValueIsNeverBelowTheMinimum(String id) {
        Problem problem = BuiltIns.problem(id);
        for (double size : new double[] {1e17, -1e100, 1e200, -1e308}) {
            double[] x = new double[problem.dimension()];
            Arrays.fill(x, size);
            assertFalse(problem.value(x) < 1e15, size + ": " + problem.value(x));
        }
    }
}
