package org.talweg.solvers.tests.variablestorage;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.core.math.Vectors.dot;
import static org.talweg.solvers.tests.Methods.iterates;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.core.InputException;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Problem;
import org.talweg.core.run.Count;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;
import org.talweg.core.run.Referee;
import org.talweg.core.run.Solver;
import org.talweg.core.run.StoppingRules;
import org.talweg.solvers.quasinewton.InverseHessian;
import org.talweg.solvers.variablestorage.DenseFactor;
import org.talweg.solvers.variablestorage.Factor;
import org.talweg.solvers.variablestorage.InitialFactor;
import org.talweg.solvers.variablestorage.StreamedFactor;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.TestProblem;

/** The published properties of Powell's and Lee's factored updates. */
class FactoredBfgsTest {
    private static final int N = 6;

    private final Random random = new Random(5);

    /** Zc is parallel to s, so the rotations must leave ZZᵀ as it is for the result to be its BFGS update. */
    @Test
    void theFactoredUpdateIsTheBfgsUpdate() {
        Factor factor = dense("identity");
        InverseHessian h = new InverseHessian(N);
        double[] expected = new double[N];
        for (int k = 0; k < 12; k++) {
            double[] c = new double[N];
            double[] s = new double[N];
            double[] g = randomVector();
            // Trailing zeros leave columns that need no rotation.
            Arrays.fill(g, Math.min(k + 1, N), N, 0);
            factor.multiply(g, c, s);
            double[] y = changeAlong(s);
            factor.update(s, y, c, 0);
            h.multiply(y, expected);
            assertTrue(h.updateBroyden(1, s, y, expected));
            double[] v = randomVector();
            h.multiply(v, expected);
            assertArrayEquals(expected, times(factor, v), 1e-11);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 3})
    void anUpdateMeetsTheSecantEquationWhetherOrNotItRescales(double sigma) {
        Factor factor = dense("step");
        for (int k = 0; k < 10; k++) {
            double[] s = randomVector();
            double[] y = changeAlong(s);
            factor.update(s, y, randomVector(), sigma);
            assertArrayEquals(s, times(factor, y), 1e-10);
            double[][] z = columns(factor);
            for (int j = 1; j < N; j++) {
                assertEquals(0, dot(y, z[j]), 1e-12);
                assertTrue(Vectors.norm(z[j]) > sigma * (1 - 1e-12));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.3", "singular", "hilbert", "step", "diagonal"})
    void theStreamedFactorHasTheColumnsOfTheDenseOneToTheLastBit(String z0) {
        Factor dense = dense(z0);
        Factor streamed = new StreamedFactor(N, () -> {});
        streamed.reset(InitialFactor.of(z0, 0));
        for (int k = 0; k < 3 * N; k++) {
            double[] s = randomVector();
            double[] y = changeAlong(s);
            double[] c = randomVector();
            Arrays.fill(c, k % (N + 1), N, 0);
            dense.update(s, y, c, 0.8);
            streamed.update(s, y, c, 0.8);
            assertArrayEquals(columns(dense), columns(streamed));
        }
    }

    @Test
    void coordinatesWhoseSquaresUnderflowStillGiveRotations() {
        double[] c = {1, 0.5, 1e-170, -1e-200, Double.MIN_VALUE, Double.MIN_VALUE};
        double[] y = changeAlong(c);
        Factor factor = dense("identity");
        factor.update(c, y, c, 0);
        InverseHessian h = new InverseHessian(N);
        assertTrue(h.updateBroyden(1, c, y, y));
        double[] v = randomVector();
        double[] expected = new double[N];
        h.multiply(v, expected);
        assertArrayEquals(expected, times(factor, v), 1e-13);
    }

    @Test
    void theNamedMatricesHaveThePublishedEntries() {
        assertArrayEquals(new double[] {4, 1, 0, 1, 4, 9}, columns(dense("singular"))[2]);
        assertArrayEquals(new double[] {2, 2, 1, 1, 1, 1}, columns(dense("step"))[2]);
        assertArrayEquals(new double[] {0, 0, 3, 0, 0, 0}, columns(dense("diagonal"))[2]);
        Factor hilbert = new DenseFactor(N);
        hilbert.reset(InitialFactor.of("hilbert", 5));
        assertEquals(1.0 / 10, columns(hilbert)[2][1]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "inf", "nan", "hilbret"})
    void aBadFirstFactorIsNamed(String z0) {
        InputException e = assertThrows(InputException.class, () -> BuiltIns.solver("vs-zz z0=" + z0, 4));
        assertTrue(e.getMessage().contains("z0 must be") && e.getMessage().contains(z0), e.getMessage());
    }

    @Test
    void nUpdatesMakeTheColumnsConjugate() {
        TestProblem quadratic = TestProblem.quadratic(N, 1);
        UnaryOperator<double[]> a = v -> {
            double[] product = new double[N];
            quadratic.valueAndGradient(v, product);
            return product;
        };
        Factor factor = dense("step");
        double[] g = randomVector();
        double[] c = new double[N];
        double[] s = new double[N];
        for (int k = 0; k < N; k++) {
            factor.multiply(g, c, s);
            Vectors.scale(-dot(g, s) / dot(s, a.apply(s)), s, s);
            factor.update(s, a.apply(s), c, 0);
            Vectors.addScaled(1, a.apply(s), g);
        }
        double[][] z = columns(factor);
        for (int i = 0; i < N; i++) {
            for (int j = 0; j < N; j++) {
                assertEquals(i == j ? 1 : 0, dot(z[i], a.apply(z[j])), 1e-10);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "powell-zz",
                "vs-zz memory=0",
                "vs-zz memory=1",
                "vs-zz memory=3",
                "vs-zz-factored memory=0",
                "vs-zz-factored memory=1",
                "vs-zz-factored memory=3"
            })
    void exactSearchesEndAQuadraticInNSteps(String method) {
        for (int seed = 0; seed < 12; seed++) {
            int n = 3 + seed / 2;
            String spec = method + " z0=0.3 rescale=" + seed % 2 + " / near-exact tolerance=1e-12";
            assertArrayEquals(
                    new double[n],
                    iterates(spec, TestProblem.quadratic(n, seed), n).get(n),
                    1e-8,
                    spec);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"powell-zz", "vs-zz memory=1", "vs-zz memory=2", "vs-zz memory=5", "vs-zz memory=9"})
    void rescalingRestoresTerminationWhenTheFirstFactorIsFarTooSmall(String method) {
        Problem problem = BuiltIns.problem("ones-plus-diagonal theta=1e-12", 10);
        assertEquals(10, stepsToTheOrigin(method, problem));
        assertTrue(stepsToTheOrigin(method + " rescale=0", problem) > 15);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "0.1", "0.01", "1e-3", "1e-4", "1e-6"})
    void rescalingRecoversFromASingularFactor(String theta) {
        Problem problem = BuiltIns.problem("ones-plus-diagonal theta=" + theta, 4);
        int steps = stepsToTheOrigin("powell-zz z0=singular", problem);
        assertTrue(steps <= 6, steps + " steps");
        StoppingRules rules = StoppingRules.DEFAULT.withGradientTolerance(0).withMaxIterations(steps);
        assertEquals(
                0,
                BuiltIns.solve("powell-zz z0=singular / exact", problem, rules)
                        .counts()
                        .get(Count.RESTARTS));
        assertTrue(stepsToTheOrigin("powell-zz z0=singular rescale=0", problem) > steps);
    }

    @ParameterizedTest
    @ValueSource(strings = {"powell-zz", "vs-zz", "vs-zz-factored"})
    void aFactorThatGivesNoDirectionIsReplacedByTheIdentity(String id) {
        // In one variable the singular matrix is 0.
        Outcome outcome = BuiltIns.solve(id + " z0=singular", TestProblem.of(x -> x * x, x -> 2 * x, 3));
        assertTrue(outcome.converged(), outcome.message());
    }

    /** Everything that is allocated, garbage included, stays far below the 128 MB of the matrix. */
    @ParameterizedTest
    @ValueSource(strings = {"vs-zz", "vs-zz-factored"})
    void theVariableStorageFormsNeverHoldTheMatrix(String id) {
        int n = 4000;
        Problem problem = BuiltIns.problem("broyden-tridiagonal", n);
        Solver solver = BuiltIns.solver(id + " memory=2 z0=0.01", n);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        Outcome outcome = new Referee(StoppingRules.DEFAULT.withMaxIterations(5)).run(solver, problem);
        long allocated = threads.getCurrentThreadAllocatedBytes() - before;
        assertEquals(Reason.ITERATION_LIMIT, outcome.reason(), outcome.message());
        assertTrue(allocated < 8L * n * n / 8, allocated + " bytes");
    }

    /** A pass over 200,000 columns takes minutes, and the matrix would take 320 GB. */
    @ParameterizedTest
    @ValueSource(strings = {"vs-zz", "vs-zz-factored"})
    void aLargeRunIsNotRefusedAndCanBeCancelledWithinAPass(String id) {
        int n = 200_000;
        Problem problem = BuiltIns.problem("extended-rosenbrock", n);
        AtomicInteger checks = new AtomicInteger();
        Outcome outcome = new Referee(StoppingRules.DEFAULT)
                .cancelledWhen(() -> checks.incrementAndGet() > 100)
                .run(BuiltIns.solver(id, n), problem);
        assertEquals(Reason.CANCELLED, outcome.reason(), outcome.message());
        assertEquals(1, outcome.counts().iterations());
        assertEquals(Reason.REFUSED, BuiltIns.solve("powell-zz", problem).reason());
    }

    /** The number of exact steps until ‖x‖ ≤ 1e-10, up to 30. */
    private static int stepsToTheOrigin(String method, Problem problem) {
        List<double[]> path = iterates(method + " / exact", problem, 30);
        return IntStream.range(0, path.size())
                .filter(k -> Vectors.norm(path.get(k)) <= 1e-10)
                .findFirst()
                .orElse(30);
    }

    private double[] randomVector() {
        return random.doubles(N, -1, 1).toArray();
    }

    /** A y with s·y &gt; 0. */
    private double[] changeAlong(double[] s) {
        return Arrays.stream(s).map(x -> x * random.nextDouble(0.5, 2)).toArray();
    }

    private static Factor dense(String z0) {
        Factor factor = new DenseFactor(N);
        factor.reset(InitialFactor.of(z0, 0));
        return factor;
    }

    private static double[][] columns(Factor factor) {
        double[][] columns = new double[N][];
        factor.forEachColumn((j, z) -> columns[j] = z.clone());
        return columns;
    }

    private static double[] times(Factor factor, double[] v) {
        double[] product = new double[N];
        factor.multiply(v, new double[N], product);
        return product;
    }
}
