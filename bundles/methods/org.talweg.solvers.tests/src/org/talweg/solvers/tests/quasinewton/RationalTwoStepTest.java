package org.talweg.solvers.tests.quasinewton;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.core.math.Vectors.dot;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.core.problem.Problem;
import org.talweg.core.run.Count;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.StoppingRules;
import org.talweg.solvers.quasinewton.multistep.CurveWeights;
import org.talweg.solvers.quasinewton.multistep.RecentHessians;
import org.talweg.solvers.tests.Methods;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.TestProblem;

/** The claims of Dehghani, Bidabadi and Hosseini (2018). */
class RationalTwoStepTest {
    /** ∫ L X′ dt by Simpson's rule, for the curve with X(−1) = −r, X(0) = 0 and X(1) = s. */
    private static double integral(DoubleUnaryOperator lagrange, double theta, double s, double r) {
        double square = (s * (1 + theta) - r * (1 - theta)) / 2;
        double linear = (s * (1 + theta) + r * (1 - theta)) / 2;
        int panels = 20_000;
        double sum = 0;
        for (int i = 0; i <= panels; i++) {
            double t = 2.0 * i / panels - 1;
            double speed = (linear + 2 * square * t + square * theta * t * t) / ((1 + theta * t) * (1 + theta * t));
            sum += (i % panels == 0 ? 1 : 2 + 2 * (i % 2)) * lagrange.applyAsDouble(t) * speed;
        }
        return sum * 2 / (3 * panels);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.9, -0.1, -0.0999, 0, 1e-9, 0.05, 0.5, 0.9})
    void theWeightsAreTheIntegralsAndSumToBothSteps(double theta) {
        CurveWeights weights = CurveWeights.of(theta);
        List<CurveWeights.Mix> mixes = List.of(weights.oldest(), weights.middle(), weights.newest());
        List<DoubleUnaryOperator> basis = List.of(t -> t * (t - 1) / 2, t -> 1 - t * t, t -> t * (t + 1) / 2);
        for (int j = 0; j < 3; j++) {
            assertEquals(integral(basis.get(j), theta, 1, 0), mixes.get(j).ofS(), 1e-11);
            assertEquals(integral(basis.get(j), theta, 0, 1), mixes.get(j).ofR(), 1e-11);
        }
        assertEquals(1, mixes.stream().mapToDouble(CurveWeights.Mix::ofS).sum(), 1e-15);
        assertEquals(1, mixes.stream().mapToDouble(CurveWeights.Mix::ofR).sum(), 1e-15);
    }

    @ParameterizedTest
    @CsvSource({"0, 0.5, -0.16666667", "0.5, 0.44375530, -0.11042197"})
    void theNewestWeightHasItsKnownValues(double theta, double ofS, double ofR) {
        assertEquals(ofS, CurveWeights.of(theta).newest().ofS(), 1e-8);
        assertEquals(ofR, CurveWeights.of(theta).newest().ofR(), 1e-8);
    }

    @Test
    void bothMatricesStaySymmetricPositiveDefiniteAndMeetTheSecantEquation() {
        Random random = new Random(6);
        RecentHessians b = new RecentHessians(4);
        for (int k = 0; k < 40; k++) {
            double[] s = random.doubles(4, -1, 1).toArray();
            double[] y =
                    Arrays.stream(s).map(x -> x * random.nextDouble(0.5, 2)).toArray();
            double[] v = random.doubles(4, -1, 1).toArray();
            double[] before = new double[4];
            double[] product = new double[4];
            b.multiply(v, before);
            assertTrue(dot(v, before) > 0);
            if (k % 5 == 4) {
                b.skip();
            } else {
                b.update(s, y);
                b.multiply(s, product);
                assertArrayEquals(y, product, 1e-12);
                b.multiply(v, product);
                assertEquals(dot(v, y), dot(s, product), 1e-12);
            }
            b.multiplyPrevious(v, product);
            assertArrayEquals(before, product, 1e-12);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"bfgs-two-step", "bfgs-two-step rational=false"})
    void anExactHessianOfAQuadraticIsKept(String method) {
        Problem bowl = new TestProblem(x -> dot(x, x) / 2, double[]::clone, 1, -2, 3);
        assertArrayEquals(
                new double[] {-1 / 32.0, 2 / 32.0, -3 / 32.0},
                Methods.iterates(method + " / fixed step=1.5", bowl, 5).get(5),
                1e-13);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bfgs-wei", "bfgs-yuan-wei", "bfgs-two-step angle=1"})
    void theseAreBfgsOnAQuadraticAtAnyStep(String method) {
        for (int seed = 0; seed < 5; seed++) {
            Problem problem = TestProblem.quadratic(5, seed);
            assertArrayEquals(
                    Methods.iterates("bfgs / fixed step=0.3", problem, 10).get(10),
                    Methods.iterates(method + " / fixed step=0.3", problem, 10).get(10),
                    1e-11);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"bfgs-wei", "bfgs-yuan-wei", "bfgs-two-step"})
    void aPairWithTooLittleCurvatureIsSkipped(String id) {
        Outcome outcome = BuiltIns.solve(
                id + " delta=3 / fixed step=0.1",
                TestProblem.of(x -> x * x / 2, x -> x, 1),
                StoppingRules.DEFAULT.withMaxIterations(5));
        assertEquals(4, outcome.counts().get(Count.SKIPPED_UPDATES));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rosenbrock", "beale", "helical-valley", "wood"})
    void convergesWithoutConvexity(String problem) {
        Outcome outcome = BuiltIns.solve("bfgs-two-step", BuiltIns.problem(problem));
        assertTrue(outcome.converged(), outcome.message());
    }
}
