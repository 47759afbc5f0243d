package org.talweg.solvers.tests.quasinewton;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.core.math.Vectors.dot;
import static org.talweg.solvers.tests.quasinewton.MetricTrace.assertClose;
import static org.talweg.solvers.tests.quasinewton.MetricTrace.eigenvalues;
import static org.talweg.solvers.tests.quasinewton.MetricTrace.scaled;
import static org.talweg.solvers.tests.quasinewton.MetricTrace.sum;
import static org.talweg.solvers.tests.quasinewton.MetricTrace.times;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.core.Parameters;
import org.talweg.core.descent.DirectionRule;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;
import org.talweg.core.search.LineSearch;
import org.talweg.core.search.SearchResult;
import org.talweg.linesearch.WeakWolfe;
import org.talweg.solvers.quasinewton.Bfgs;
import org.talweg.solvers.quasinewton.ScaledBfgs;
import org.talweg.solvers.quasinewton.variablemetric.AlBayatiBfgs;
import org.talweg.solvers.quasinewton.variablemetric.BiggsBfgs;
import org.talweg.solvers.quasinewton.variablemetric.FunctionValueDfp;
import org.talweg.solvers.quasinewton.variablemetric.OrenBfgs;
import org.talweg.solvers.quasinewton.variablemetric.ScaledAlBayatiBfgs;
import org.talweg.solvers.quasinewton.variablemetric.StepScaledBfgs;
import org.talweg.solvers.tests.quasinewton.MetricTrace.Update;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.TestProblem;

/** The identities of Moghrabi's weighted BFGS updates, and of the DFP update of Al-Issa and others. */
class WeightedUpdatesTest {
    private static List<Update> onTheProbe(DirectionRule rule) {
        return MetricTrace.of(rule, MetricTrace.randomSteps(7), BuiltIns.problem("probe"), 10);
    }

    private static FunctionValueDfp ihms(double p, String form) {
        return new FunctionValueDfp(Parameters.NONE.with("p", p).with("form", form));
    }

    private static double tau(Update u, double p) {
        return (2 * u.decrease() + 2 * dot(u.nextGradient(), u.s()) + (1 - p) * dot(u.g(), u.s())) / p;
    }

    private static double biggs(Update u) {
        return u.sy() / (4 * dot(u.s(), u.nextGradient()) + 2 * dot(u.s(), u.g()) + 6 * u.decrease());
    }

    private static void assertWeights(
            DirectionRule rule,
            ToDoubleFunction<Update> firstA,
            ToDoubleFunction<Update> laterA,
            ToDoubleFunction<Update> weightB) {
        List<Update> updates = onTheProbe(rule);
        for (Update u : updates) {
            double a = (u == updates.getFirst() ? firstA : laterA).applyAsDouble(u);
            double b = weightB.applyAsDouble(u);
            assertClose(scaled(b, u.s()), times(u.after(), u.y()), 1e-9);
            assertTrue(eigenvalues(u.after())[0] > 0);
            // d = −b t s − a (1 − t) VHg, with t = s·g / s·y.
            double t = dot(u.s(), u.nextGradient()) / u.sy();
            double[] hg = times(u.before(), u.nextGradient());
            double[] vhg = sum(1, hg, -dot(u.y(), hg) / u.sy(), u.s());
            assertClose(sum(-b * t, u.s(), -a * (1 - t), vhg), u.nextDirection(), 1e-9);
        }
    }

    @Test
    void eachBfgsVariantHasItsWeightsInTheSecantEquationAndTheDirection() {
        assertWeights(new Bfgs(), u -> 1, u -> 1, u -> 1);
        assertWeights(new OrenBfgs(), u -> 1 / u.sigma(), u -> 1 / u.sigma(), u -> 1);
        assertWeights(new StepScaledBfgs(), Update::alpha, u -> 1, u -> 1);
        assertWeights(new ScaledBfgs(), u -> 1 / u.sigma(), u -> 1, u -> 1);
        assertWeights(new BiggsBfgs(), u -> 1, u -> 1, WeightedUpdatesTest::biggs);
        assertWeights(new AlBayatiBfgs(), u -> 1, u -> 1, Update::sigma);
        assertWeights(new ScaledAlBayatiBfgs(), u -> u.alpha() * u.sigma(), u -> 1, Update::sigma);
    }

    @Test
    void alBayatisMatrixIsSigmaTimesOrens() {
        LineSearch natural = line -> SearchResult.found(0.3 * line.naturalStep());
        List<Update> oren = MetricTrace.of(new OrenBfgs(), natural, BuiltIns.problem("probe"), 10);
        List<Update> alBayati = MetricTrace.of(new AlBayatiBfgs(), natural, BuiltIns.problem("probe"), 10);
        for (int k = 0; k < 10; k++) {
            Update u = alBayati.get(k);
            assertClose(oren.get(k).s(), u.s(), 1e-10);
            assertClose(scaled(u.sigma(), oren.get(k).after().data), u.after().data, 1e-10);
            assertEquals(1, dot(u.y(), times(u.after(), u.y())) / dot(u.y(), times(u.before(), u.y())), 1e-10);
        }
    }

    @Test
    void onAQuadraticBiggsIsBfgsAtAnyStepLength() {
        for (int seed = 0; seed < 5; seed++) {
            for (Update u :
                    MetricTrace.of(new BiggsBfgs(), MetricTrace.randomSteps(seed), TestProblem.quadratic(5, seed), 8)) {
                assertClose(u.s(), times(u.after(), u.y()), 1e-9);
            }
        }
    }

    @Test
    void aBiggsWeightOutOfRangeIsReplacedByOne() {
        Update u = MetricTrace.of(
                        new BiggsBfgs(),
                        MetricTrace.fixed(10),
                        TestProblem.of(x -> StrictMath.exp(x) - x / 2, x -> StrictMath.exp(x) - 0.5, 0),
                        1)
                .getFirst();
        assertTrue(biggs(u) < 0);
        assertClose(u.s(), times(u.after(), u.y()), 1e-12);
    }

    /** Moghrabi's Theorem III has ασ = 1. */
    @Test
    void theFirstWeightOfSnewhExceedsOneOnAQuadratic() {
        Update u = MetricTrace.of(new ScaledAlBayatiBfgs(), MetricTrace.exact(), TestProblem.quadratic(5, 1), 1)
                .getFirst();
        assertEquals(1 + dot(u.nextGradient(), u.nextGradient()) / dot(u.g(), u.g()), u.alpha() * u.sigma(), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 2, 6})
    void eachFormOfIhmsMeetsItsOwnSecantEquationOnAConvexFunction(double p) {
        for (Update u : onTheProbe(ihms(p, "printed"))) {
            assertTrue(tau(u, p) > 0 && eigenvalues(u.after())[0] > 0);
            assertClose(u.s(), times(u.after(), scaled(u.sy() / tau(u, p), u.y())), 1e-9);
        }
        for (Update u : onTheProbe(ihms(p, "secant"))) {
            DMatrixRMaj b = u.after().copy();
            assertTrue(eigenvalues(b)[0] > 0 && CommonOps_DDRM.invert(b));
            assertEquals(1, dot(u.s(), times(b, u.s())) / tau(u, p), 1e-8);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 3, 10})
    void aWolfeStepBoundsTauFromBelow(double p) {
        for (String id : List.of("rosenbrock", "wood", "beale", "helical-valley")) {
            for (Update u :
                    MetricTrace.of(ihms(p, "printed"), new WeakWolfe(MetricTrace.wolfe()), BuiltIns.problem(id), 30)) {
                assertTrue(tau(u, p) >= (p - 1 - 2 * (0.9 - 1e-4)) * -dot(u.g(), u.s()) / p, id);
            }
        }
    }

    @Test
    void aWolfeStepWithNegativeTauSkipsTheUpdate() {
        // From 0 to 1 this cubic falls by 0.1 and its slope goes from −1 to −0.9, so τ = −0.3 at p = 2.
        TestProblem cubic = TestProblem.of(x -> x * (-1 + x * (2.6 - 1.7 * x)), x -> -1 + x * (5.2 - 5.1 * x), 0);
        Update u = MetricTrace.of(ihms(2, "printed"), MetricTrace.fixed(1), cubic, 1)
                .getFirst();
        assertEquals(-0.3, tau(u, 2), 1e-12);
        assertEquals(1, u.after().get(0));
    }

    /** Theorem 3.1 assumes bounds on B, and a uniformly convex f lets a run keep them. */
    @Test
    void ihmsConvergesWithWolfeStepsOnConvexFunctions() {
        for (int seed = 0; seed < 10; seed++) {
            Outcome outcome = BuiltIns.solve("dfp-ihms", TestProblem.quadratic(2 + seed, seed));
            assertEquals(Reason.SMALL_GRADIENT, outcome.reason(), outcome.message());
        }
    }
}
