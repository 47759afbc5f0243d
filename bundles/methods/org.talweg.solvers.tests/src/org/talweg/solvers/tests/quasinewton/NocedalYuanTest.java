package org.talweg.solvers.tests.quasinewton;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.core.math.Vectors.dot;
import static org.talweg.solvers.tests.quasinewton.MetricTrace.assertClose;
import static org.talweg.solvers.tests.quasinewton.MetricTrace.eigenvalues;
import static org.talweg.solvers.tests.quasinewton.MetricTrace.times;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.talweg.core.Numbers;
import org.talweg.core.Parameters;
import org.talweg.core.descent.DirectionRule;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Problem;
import org.talweg.core.run.Counts;
import org.talweg.core.run.Norm;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;
import org.talweg.core.run.StoppingRules;
import org.talweg.core.search.LineSearch;
import org.talweg.linesearch.steprules.InterpolatingWolfe;
import org.talweg.solvers.quasinewton.variablemetric.LdlBfgs;
import org.talweg.solvers.quasinewton.variablemetric.SelfScalingBfgs;
import org.talweg.solvers.tests.quasinewton.MetricTrace.Update;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.TestProblem;

/** Nocedal and Yuan's example and theorems on self-scaling BFGS. */
class NocedalYuanTest {
    private static final StoppingRules EXAMPLE =
            StoppingRules.DEFAULT.withGradientTolerance(1e-20).withNorm(Norm.EUCLIDEAN);

    private static SelfScalingBfgs rule(String b0) {
        return new SelfScalingBfgs(Parameters.NONE.with("b0", b0));
    }

    private static LineSearch wolfe(boolean always) {
        return new InterpolatingWolfe(MetricTrace.wolfe().with("c1", 0.01).with("always", always));
    }

    /** Each row of the cycle is α_k and the diagonal of B_k. Returns the trace, after checking the run's counts. */
    private static List<Update> assertTrace(String spec, LineSearch search, int evaluations, double[]... cycle) {
        Problem example = BuiltIns.problem("nocedal-yuan-quadratic");
        int steps = 3 * cycle.length;
        Outcome outcome = BuiltIns.solve("bfgs-self-scaling b0=1,2 / " + spec, example, EXAMPLE);
        assertEquals(Reason.SMALL_GRADIENT, outcome.reason());
        assertEquals(steps, outcome.counts().iterations());
        assertEquals(evaluations, outcome.counts().evaluations());
        List<Update> updates = MetricTrace.of(
                rule("1,2"), search, example, EXAMPLE.withGradientTolerance(0).withMaxIterations(steps + 1));
        for (int k = 0; k < steps; k++) {
            Update update = updates.get(k);
            double[] row = {
                update.alpha(), update.before().get(0, 0), update.before().get(1, 1)
            };
            assertArrayEquals(cycle[k % cycle.length], row, 1e-4, "step " + k);
        }
        return updates;
    }

    @Test
    void theExactTraceAlternatesLongAndShortSteps() {
        List<Update> updates =
                assertTrace("exact", MetricTrace.exact(), 7, new double[] {2, 1, 2}, new double[] {0.5, 0.5, 1});
        assertEquals(-1e15, updates.get(1).x()[0], 1e10);
        assertEquals(2e10, updates.get(1).x()[1], 1e5);
    }

    @Test
    void theWolfeTraceRejectsEveryThirdUnitStep() {
        List<Update> updates = assertTrace(
                "nocedal-yuan c1=0.01",
                wolfe(false),
                1 + 9 + 3,
                new double[] {1, 1, 2},
                new double[] {1, 0.5, 1},
                new double[] {0.5, 0.5, 1});
        assertArrayEquals(new double[] {0, 5e19}, updates.get(1).x());
        assertEquals(1e15, updates.get(2).x()[0], 1e10);
        assertEquals(-2e10, updates.get(2).x()[1], 1e5);
        for (int k = 0; k < 9; k++) {
            assertEquals(k % 3 == 0 ? 0.5 : 0, contraction(updates.get(k)), 1e-4, "step " + k);
        }
    }

    @Test
    void plainBfgsTakesUnitStepsOnTheExample() {
        DirectionRule bfgs = new LdlBfgs(Parameters.NONE.with("scale", false).with("b0", "1,2"));
        List<Update> updates = MetricTrace.of(bfgs, wolfe(false), BuiltIns.problem("nocedal-yuan-quadratic"), EXAMPLE);
        assertTrue(updates.size() < 5);
        for (Update update : updates) {
            assertEquals(1, update.alpha());
            assertArrayEquals(new double[] {1, 0, 0, 1}, update.after().data, 1e-4);
        }
    }

    @Test
    void updatesMeetTheSecantEquationAndKeepTheScaledDeterminant() {
        for (int seed = 0; seed < 5; seed++) {
            List<Update> updates =
                    MetricTrace.of(rule("1,2,3,4,5,6"), MetricTrace.randomSteps(seed), BuiltIns.problem("probe"), 15);
            // C_k = c B_k, with C_{k+1} = (s·C_k s / s·y) B_{k+1}.
            double c = 1;
            for (Update update : updates) {
                double[] s = update.s();
                assertClose(update.y(), times(update.after(), s), 1e-10);
                assertTrue(eigenvalues(update.after())[0] > 0);
                c *= dot(s, times(update.before(), s)) / update.sy();
                assertEquals(720, StrictMath.pow(c, 6) * CommonOps_DDRM.det(update.after()), 1e-7);
            }
        }
    }

    @Test
    void wolfeStepsConvergeOnAConvexFunctionFromAnyFirstMatrix() {
        Random random = new Random(6);
        for (int trial = 0; trial < 20; trial++) {
            String b0 = random.doubles(6, -4, 4)
                    .mapToObj(power -> Numbers.exact(StrictMath.pow(10, power)))
                    .collect(Collectors.joining(","));
            Outcome outcome = BuiltIns.solve("bfgs-self-scaling b0=" + b0, BuiltIns.problem("probe"));
            assertEquals(Reason.SMALL_GRADIENT, outcome.reason(), b0);
        }
    }

    /** Σ (i x_i²/2 + x_i⁴/4) is uniformly convex, and its minimiser is 0, so rounding does not end the run early. */
    private static List<Update> asymptoticUpdates() {
        Problem convex = new TestProblem(
                x -> IntStream.range(0, 3)
                        .mapToDouble(i -> x[i] * x[i] * (2 * (i + 1) + x[i] * x[i]) / 4)
                        .sum(),
                x -> IntStream.range(0, 3)
                        .mapToDouble(i -> x[i] * (i + 1 + x[i] * x[i]))
                        .toArray(),
                3,
                -2,
                1);
        return MetricTrace.of(rule("1"), wolfe(false), convex, StoppingRules.DEFAULT.withGradientTolerance(1e-60));
    }

    /** ‖x_{k+1}‖ / ‖x_k‖. */
    private static double contraction(Update update) {
        return Vectors.norm(MetricTrace.sum(1, update.x(), 1, update.s())) / Vectors.norm(update.x());
    }

    @Test
    void convergenceIsAtLeastLinearAndTheDirectionTendsToNewtons() {
        List<Update> updates = asymptoticUpdates();
        for (int k = 1; k < updates.size(); k++) {
            assertTrue(Vectors.norm(updates.get(k).x()) <= 4 * StrictMath.pow(0.9, k), "linear at least, at " + k);
        }
        // Newton's direction is −x there.
        for (Update update : updates.subList(updates.size() - 4, updates.size())) {
            double cosine = -dot(update.s(), update.x()) / Vectors.norm(update.s()) / Vectors.norm(update.x());
            assertEquals(1, cosine, 1e-3);
        }
    }

    @Test
    void anExactSearchOrOneInterpolationRemovesTheLinearStepsOfTheExample() {
        for (LineSearch search : List.of(MetricTrace.exact(), wolfe(true))) {
            for (Update update :
                    MetricTrace.of(rule("1,2"), search, BuiltIns.problem("nocedal-yuan-quadratic"), EXAMPLE)) {
                assertTrue(contraction(update) < 0.01);
            }
        }
    }

    @Test
    void oneInterpolationCostsTwoEvaluationsAStep() {
        Counts counts = BuiltIns.solve("bfgs-self-scaling / nocedal-yuan always=true", TestProblem.quadratic(6, 1))
                .counts();
        assertEquals(1 + 2 * counts.iterations(), counts.evaluations());
    }
}
