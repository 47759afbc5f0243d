package org.talweg.solvers.tests.quasinewton;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.solvers.tests.Methods.iterates;
import static org.talweg.solvers.tests.quasinewton.MetricTrace.assertClose;
import static org.talweg.solvers.tests.quasinewton.MetricTrace.eigenvalues;
import static org.talweg.solvers.tests.quasinewton.MetricTrace.times;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.talweg.core.Parameters;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Problem;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.StoppingRules;
import org.talweg.solvers.quasinewton.variablemetric.OrenSelfScaling;
import org.talweg.solvers.tests.quasinewton.MetricTrace.Update;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.TestProblem;

/** Oren's theorems on self-scaling, and his step rule. */
class OrenTest {
    private static final int N = 5;
    private static final double ROUNDING = 1 + 1e-9;

    /** κ = cond R and Ω = tr R · tr R⁻¹, for R = G^½ H G^½. */
    private record Conditioning(double kappa, double omega) {
        static Conditioning of(DMatrixRMaj h, double[] diagonal) {
            DMatrixRMaj r = h.copy();
            for (int i = 0; i < N * N; i++) {
                r.data[i] *= Math.sqrt(diagonal[i / N] * diagonal[i % N]);
            }
            double[] values = eigenvalues(r);
            return new Conditioning(
                    values[N - 1] / values[0],
                    Arrays.stream(values).sum()
                            * Arrays.stream(values).map(v -> 1 / v).sum());
        }
    }

    private static OrenSelfScaling rule(double phi, double theta) {
        return new OrenSelfScaling(
                Parameters.NONE.with("phi", phi).with("theta", theta).with("h0", 1));
    }

    /** With H₀ = I, any convex quadratic is a diagonal one in a rotated frame. */
    private static Problem quadratic(double[] diagonal, Random random) {
        UnaryOperator<double[]> gradient =
                x -> IntStream.range(0, N).mapToDouble(i -> diagonal[i] * x[i]).toArray();
        return new TestProblem(
                x -> Vectors.dot(x, gradient.apply(x)) / 2,
                gradient,
                random.doubles(N, -3, 3).toArray());
    }

    static Stream<Arguments> weights() {
        return Stream.of(0.0, 0.4, 1.0).flatMap(phi -> Stream.of(0.0, 0.7, 1.0).map(theta -> Arguments.of(phi, theta)));
    }

    @ParameterizedTest
    @MethodSource("weights")
    void everyUpdateMeetsTheSecantEquationAndStaysDefinite(double phi, double theta) {
        for (Update update :
                MetricTrace.of(rule(phi, theta), MetricTrace.randomSteps(1), BuiltIns.problem("probe"), 15)) {
            assertClose(update.s(), times(update.after(), update.y()), 1e-10);
            assertTrue(eigenvalues(update.after())[0] > 0);
        }
    }

    @ParameterizedTest
    @MethodSource("weights")
    void onAQuadraticTheConditioningNeverWorsens(double phi, double theta) {
        Random random = new Random(3);
        for (int seed = 0; seed < 5; seed++) {
            double[] g = random.doubles(N, 0.2, 20).toArray();
            for (Update update :
                    MetricTrace.of(rule(phi, theta), MetricTrace.randomSteps(seed), quadratic(g, random), 12)) {
                Conditioning before = Conditioning.of(update.before(), g);
                Conditioning after = Conditioning.of(update.after(), g);
                double kappa = before.kappa();
                assertTrue(after.kappa() <= kappa * ROUNDING);
                assertTrue(N * N <= after.omega() * ROUNDING && after.omega() <= before.omega() * ROUNDING);
                assertTrue(before.omega() <= N * N * (1 + kappa) * (1 + kappa) / (4 * kappa) * ROUNDING);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("weights")
    void unitStepsOnAQuadraticMeetTheTwoStepBound(double phi, double theta) {
        Random random = new Random(4);
        for (int trial = 0; trial < 5; trial++) {
            double[] g = random.doubles(N, 1, 4).toArray();
            List<Update> updates = MetricTrace.of(rule(phi, theta), MetricTrace.fixed(1), quadratic(g, random), 100);
            // H₀ = I makes κ₀ = cond G.
            double kappa = Conditioning.of(updates.getFirst().before(), g).kappa();
            for (int k = 0; k + 2 < updates.size(); k++) {
                Update update = updates.get(k);
                double fall = Conditioning.of(update.before(), g).omega()
                        - Conditioning.of(update.after(), g).omega();
                double ratio = Vectors.norm(updates.get(k + 2).x()) / Vectors.norm(update.x());
                assertTrue(ratio <= Math.sqrt(StrictMath.pow(kappa, 4) * (kappa + 1) * fall), "step " + k);
            }
            assertTrue(updates.size() > 2 && updates.size() < 100);
        }
    }

    @Test
    void exactSearchesDoNotFindTheInverseHessian() {
        double[] g = {1, 2, 4, 8, 16};
        StoppingRules rules = StoppingRules.DEFAULT.withGradientTolerance(0).withMaxIterations(N + 1);
        Update last = MetricTrace.of(rule(0, 0), MetricTrace.exact(), quadratic(g, new Random(5)), rules)
                .get(N - 1);
        assertTrue(Conditioning.of(last.after(), g).kappa() > 1.1);
    }

    /** On f = q x²/2 with H = 1 the unit step has the Goldstein ratio 1 − q/2. */
    @ParameterizedTest
    @CsvSource({"0.2, 0.39, 1", "0.2, 0.41, 0", "0.2, 1.59, 0", "0.2, 1.61, 1", "0.01, 1.9, 0", "0.5, 1, 1"})
    void theUnitStepIsTakenOnlyWithinGoldsteinsBounds(double sigma, double q, long searches) {
        Outcome outcome = BuiltIns.solve(
                "ssvm-unit-step sigma=" + sigma,
                TestProblem.of(x -> q * x * x / 2, x -> q * x, 1),
                StoppingRules.DEFAULT.withMaxIterations(1));
        assertEquals(searches, outcome.counts().tallies().getOrDefault("full searches", 0L));
        assertEquals(searches == 0 ? 1 - q : 0, outcome.lastIterate().x()[0], searches == 0 ? 1e-15 : 0.1);
    }

    @Test
    void aUnitStepWithoutPositiveCurvatureIsNotTaken() {
        // From 0 to 1, f falls by half of what its slope promised, but the slope steepens from −1 to −1.5.
        TestProblem wavy = TestProblem.of(
                x -> x * (-1 + x * (2 - 1.5 * x)) + StrictMath.pow(x * (x - 1), 2),
                x -> -1 + x * (4 - 4.5 * x) + 2 * x * (x - 1) * (2 * x - 1),
                0);
        assertTrue(iterates("ssvm-unit-step", wavy, 1).get(1)[0] > 1);
    }
}
