package org.talweg.solvers.tests.quasinewton;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.core.math.Vectors.dot;
import static org.talweg.solvers.tests.Trajectory.combine;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.core.Parameters;
import org.talweg.core.descent.DescentSolver;
import org.talweg.core.descent.Step;
import org.talweg.core.run.Referee;
import org.talweg.core.run.StoppingRules;
import org.talweg.core.search.SearchResult;
import org.talweg.solvers.quasinewton.InverseHessian;
import org.talweg.solvers.quasinewton.multistep.TwoStepA1;
import org.talweg.solvers.quasinewton.multistep.TwoStepBfgs;
import org.talweg.solvers.quasinewton.multistep.TwoStepC1;
import org.talweg.solvers.quasinewton.multistep.TwoStepC2;
import org.talweg.solvers.quasinewton.multistep.TwoStepC3;
import org.talweg.solvers.quasinewton.multistep.TwoSteps;
import org.talweg.solvers.tests.Trajectory;
import org.talweg.testing.TestProblem;

/** The claims of Moghrabi (2018). */
class TwoStepTest {
    private static final Parameters PLAIN = Parameters.NONE.with("h0", 1.0);
    private static final TwoStepBfgs A1 = new TwoStepA1(PLAIN);
    private static final TwoStepBfgs C2 = new TwoStepC2(PLAIN);
    private static final TwoStepBfgs C3 = new TwoStepC3(PLAIN);

    /** Checks each update of a rule, as it is made. */
    private static final class CheckedTwoStepBfgs extends TwoStepBfgs {
        private final TwoStepBfgs rule;
        private final Random random = new Random(1);
        private double[] lastS = {};
        private double[] lastY = {};
        private final List<double[][]> pairs = new ArrayList<>();

        CheckedTwoStepBfgs(TwoStepBfgs rule) {
            super(PLAIN);
            this.rule = rule;
        }

        @Override
        public double psi(TwoSteps steps) {
            return rule.psi(steps);
        }

        @Override
        protected boolean update(InverseHessian h, Step step, double[] u) {
            assertTrue(super.update(h, step, u));
            double[] s = step.displacement().clone();
            double[] y = step.gradientChange().clone();
            if (lastS.length > 0) {
                double psi = psi(TwoSteps.of(s, lastS));
                double[] r = combine(1, s, -psi, lastS);
                double[] w = combine(1, y, -psi, lastY);
                h.multiply(w, u);
                assertArrayEquals(r, u, 1e-10);
                double[] v = random.doubles(u.length, -1, 1).toArray();
                h.multiply(v, u);
                assertTrue(dot(v, u) > 0);
                pairs.add(new double[][] {r, w});
            }
            lastS = s;
            lastY = y;
            return true;
        }
    }

    private static double delta(double psi) {
        return psi + Math.sqrt(psi * psi + psi);
    }

    /** X′(0) for the curve (quadratic)/(1 + θτ) with X(−a − b) = −s − r, X(−a) = −s and X(0) = 0. */
    private static double[] tangent(double[] s, double[] r, double a, double b, double theta) {
        double far = a + b;
        // X (1 + θτ)/τ is linear in τ, and its value at 0 is the tangent.
        return combine(far / b * (1 - theta * a) / a, s, -a / b * (1 - theta * far) / far, combine(1, s, 1, r));
    }

    @Test
    void theWeightsOfTheWorkedExample() {
        TwoSteps steps = TwoSteps.of(new double[] {1, 0.2}, new double[] {1, 0});
        assertEquals(0.342149404321, A1.psi(steps), 1e-11);
        assertEquals(0.342063667023, C2.psi(steps), 1e-11);
        assertEquals(0.361307419583, C3.psi(steps), 1e-11);
    }

    @Test
    void eachUpdateMeetsTheTwoStepSecantEquationWhichIsExactOnAQuadratic() {
        for (TwoStepBfgs rule : List.of(A1, new TwoStepC1(PLAIN.with("sign", 1)), C2, C3)) {
            TestProblem problem = TestProblem.quadratic(6, 3);
            CheckedTwoStepBfgs audited = new CheckedTwoStepBfgs(rule);
            new Referee(StoppingRules.DEFAULT.withMaxIterations(20))
                    .run(new DescentSolver(audited, line -> SearchResult.found(0.3)), problem);
            assertEquals(18, audited.pairs.size());
            for (double[][] pair : audited.pairs) {
                double[] product = new double[6];
                problem.valueAndGradient(pair[0], product);
                assertArrayEquals(product, pair[1], 1e-10);
            }
        }
    }

    @Test
    void thePairIsTangentToTheCurve() {
        Random random = new Random(4);
        for (int i = 0; i < 100; i++) {
            double[] s = random.doubles(3, -0.1, 0.1).toArray();
            double[] r = random.doubles(3, -0.1, 0.1).toArray();
            TwoSteps steps = TwoSteps.of(s, r);
            double a = steps.a();
            double b = steps.b();
            int sign = 1 - 2 * (i % 2);
            double psi = new TwoStepC1(PLAIN.with("sign", sign)).psi(steps);
            double[] rational = tangent(s, r, a, b, sign * (1 / a + 1 / (a + b)) / 2);
            assertEquals(1, Trajectory.cosine(combine(1, s, -psi, r), rational), 1e-12);
            assertEquals(1, Trajectory.cosine(combine(1, s, -A1.psi(steps), r), tangent(s, r, a, b, 0)), 1e-12);
        }
    }

    @Test
    void theRootsAreLocalMinimaOfTheCurvature() {
        Random random = new Random(5);
        int withRoot = 0;
        for (int i = 0; i < 300; i++) {
            double a = StrictMath.exp(random.nextDouble(-4, 4));
            double mu = a * StrictMath.cos(random.nextDouble(0.01, i % 2 == 0 ? 0.3 : 3.1));
            TwoSteps steps = new TwoSteps(a, 1, mu);
            DoubleUnaryOperator k2 = d -> (1 + d) * (1 + d) * (a * a - 2 * mu * d + d * d) / (d * d);
            DoubleUnaryOperator k3 = d -> k2.applyAsDouble(d) / StrictMath.pow(1 + d, 4);
            assertTrue(isLocalMinimum(k2, delta(C2.psi(steps))), steps.toString());
            if (C3.psi(steps) == A1.psi(steps)) {
                for (double d = a / 100; d < a * 100; d *= 1.001) {
                    assertTrue(k3.applyAsDouble(1.001 * d) < k3.applyAsDouble(d), steps.toString());
                }
            } else {
                assertTrue(isLocalMinimum(k3, delta(C3.psi(steps))), steps.toString());
                withRoot++;
            }
        }
        assertTrue(withRoot > 50 && withRoot < 250, withRoot + " of 300");
    }

    private static boolean isLocalMinimum(DoubleUnaryOperator f, double x) {
        return f.applyAsDouble(x) < Math.min(f.applyAsDouble(0.9999 * x), f.applyAsDouble(1.0001 * x));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 0.3, 1, 7, 1e6})
    void parallelStepsGiveTheirRatio(double c) {
        TwoSteps steps = new TwoSteps(c, 1, c);
        assertEquals(c, delta(C2.psi(steps)), 1e-12 * c);
        assertEquals(c, delta(C3.psi(steps)), 1e-12 * c);
    }
}
