package org.talweg.solvers.tests.cg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;
import static org.talweg.core.math.Vectors.dot;
import static org.talweg.core.math.Vectors.norm;
import static org.talweg.solvers.tests.Methods.iterates;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.catalog.Entry;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Gradient;
import org.talweg.core.problem.Inexact;
import org.talweg.core.problem.Problem;
import org.talweg.core.run.Norm;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.StoppingRules;
import org.talweg.solvers.tests.Methods;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.ReferenceRow;
import org.talweg.testing.ReferenceTable;
import org.talweg.testing.TestProblem;

/** The check values and theorems of Zhou (2015). */
class ZhouTest {
    private static final String EXACT = "cg-hs-prp3";
    private static final String INEXACT = "cg-hs-prp3-inexact";

    /** Any problem, with errors as large as the tolerance allows. */
    private static final class WithErrors extends TestProblem implements Inexact {
        private final Gradient exact;

        WithErrors(Problem problem) {
            super(x -> fail("asked for full accuracy"), x -> x, problem.start());
            exact = (Gradient) problem;
        }

        @Override
        public double valueAndGradient(double[] x, double tolerance, double[] gradient) {
            double value = exact.valueAndGradient(x, gradient);
            Arrays.setAll(gradient, i -> gradient[i] + tolerance * StrictMath.cos(x[i]) / Math.sqrt(x.length));
            return value + tolerance * StrictMath.sin(Arrays.stream(x).sum());
        }
    }

    private static double[] gradient(Problem problem, double[] x) {
        double[] gradient = new double[x.length];
        ((Gradient) problem).valueAndGradient(x, gradient);
        return gradient;
    }

    private static double[] difference(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] - b[i]).toArray();
    }

    static List<ReferenceRow> checkValues() {
        List<ReferenceRow> rows =
                ReferenceTable.read(ZhouTest.class, "zhou-2015-iterates.csv").rows();
        assertEquals(7, rows.size());
        return rows;
    }

    @ParameterizedTest
    @MethodSource("checkValues")
    void theCheckValuesHold(ReferenceRow row) {
        Problem probe = BuiltIns.problem("probe");
        Problem problem = Boolean.parseBoolean(row.text("errors")) ? new WithErrors(probe) : probe;
        assertArrayEquals(
                row.vector("x5"), iterates(row.text("method"), problem, 5).get(5), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {EXACT, EXACT + " denominator=prp", EXACT + " denominator=hs", INEXACT})
    void theSlopeIsMinusTheSquaredGradientForAnyStep(String method) {
        Random random = new Random(4);
        for (int seed = 0; seed < 20; seed++) {
            double alpha = random.nextDouble(0.01, 0.8);
            WithErrors problem = new WithErrors(TestProblem.quadratic(5, seed));
            boolean inexact = INEXACT.equals(method);
            List<double[]> x =
                    iterates(method + " / fixed step=" + alpha, inexact ? problem : (Problem) problem.exact, 8);
            double[] g = new double[5];
            for (int k = 0; k < 8; k++) {
                problem.valueAndGradient(x.get(k), inexact ? Math.scalb(0.5, -k) : 0, g);
                double[] s = difference(x.get(k + 1), x.get(k));
                assertEquals(-alpha * dot(g, g), dot(g, s), 1e-9 * norm(g) * norm(s));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cg-hs", "cg-prp"})
    void exactSearchesGiveTheIteratesOfItsParents(String parent) {
        assertArrayEquals(
                iterates(parent + " / near-exact", BuiltIns.problem("probe"), 5).get(5),
                iterates(EXACT + " / near-exact", BuiltIns.problem("probe"), 5).get(5),
                1e-7);
    }

    /** Theorems 2.1 and 2.2 on quadratics with eigenvalues in [1, L], for which the trace gives an L. */
    @Test
    void directionsAndStepsAreBoundedAndTheRateIsLinear() {
        for (int seed = 0; seed < 20; seed++) {
            TestProblem problem = TestProblem.quadratic(4, seed);
            double lipschitz = IntStream.range(0, 4)
                    .mapToDouble(i -> gradient(
                            problem,
                            IntStream.range(0, 4)
                                    .mapToDouble(j -> i == j ? 1 : 0)
                                    .toArray())[i])
                    .sum();
            double stretch = 1 + 2 * lipschitz;
            // Any α ≤ g·g / ((L/2 + delta) d·d) passes, and backtracking falls short of it by at most rho.
            double leastStep = Math.min(1, 0.5 / (lipschitz / 2 + 0.1)) / (stretch * stretch);
            List<double[]> x = iterates(EXACT, problem, 40);
            for (int k = 0; k + 1 < x.size(); k++) {
                double[] g = gradient(problem, x.get(k));
                double[] s = difference(x.get(k + 1), x.get(k));
                double alpha = -dot(g, s) / dot(g, g);
                double ratio = norm(s) / alpha / norm(g);
                assertTrue(alpha >= leastStep && ratio >= 1 - 1e-9 && ratio <= stretch, alpha + ", " + ratio);
                // f falls by delta s·s ≥ delta α² g·g, and g·g ≥ 2f.
                assertTrue(problem.value(x.get(k + 1)) <= (1 - 0.2 * alpha * alpha) * problem.value(x.get(k)));
            }
            assertTrue(norm(x.getLast()) <= 1e-4 * norm(x.getFirst()));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"rosenbrock", "wood", "beale", "helical-valley", "probe"})
    void bothConvergeWithoutConvexityAndTheTrueValuesObeyTheBound(String id) {
        Problem problem = BuiltIns.problem(id);
        assertTrue(BuiltIns.solve(EXACT, problem).converged());
        Outcome outcome = BuiltIns.solve(INEXACT, new WithErrors(problem));
        assertTrue(outcome.converged(), outcome.message());
        assertTrue(Vectors.maxNorm(gradient(problem, outcome.best().x())) <= 1e-6);

        List<double[]> x = iterates(INEXACT, new WithErrors(problem), 30);
        for (int k = 0; k < 30; k++) {
            double[] s = difference(x.get(k + 1), x.get(k));
            assertTrue(problem.value(x.get(k + 1))
                    <= problem.value(x.get(k)) - 0.1 * dot(s, s) + 3.5 * Math.scalb(0.5, -k));
        }
    }

    @Test
    void theProbeTakesTheReferenceNumberOfIterations() {
        StoppingRules rules = StoppingRules.DEFAULT.withNorm(Norm.EUCLIDEAN);
        assertEquals(
                29,
                BuiltIns.solve(EXACT, BuiltIns.problem("probe"), rules).counts().iterations());
    }

    @Test
    void theSeventhIterateMinimisesTheL1Norm() {
        List<double[]> x = iterates(INEXACT, BuiltIns.problem("l1-norm"), 7);
        assertTrue(Vectors.maxNorm(x.get(6)) > 1e-6);
        assertArrayEquals(new double[3], x.get(7), 1e-12);
    }

    @Test
    void aZeroInexactGradientWaitsForASmallerTolerance() {
        class RoundedGradient extends TestProblem implements Inexact {
            RoundedGradient() {
                super(x -> x[0] * x[0] / 2, x -> x, 0.01);
            }

            @Override
            public double valueAndGradient(double[] x, double tolerance, double[] gradient) {
                gradient[0] = Math.abs(x[0]) <= tolerance ? 0 : x[0];
                return value(x);
            }
        }
        // ε_6 is the first tolerance below 0.01.
        List<double[]> x = iterates(INEXACT, new RoundedGradient(), 7);
        assertEquals(0.01, x.get(6)[0]);
        assertEquals(0, x.get(7)[0], 1e-15);
        assertTrue(BuiltIns.solve(INEXACT, new RoundedGradient()).converged());
    }

    @Test
    void theInexactMethodFindsTheMinimumOfEveryNonsmoothProblem() {
        Methods.checkAll(BuiltIns.CATALOG.collection("nonsmooth").stream().map(Entry::id), id -> {
            Problem problem = BuiltIns.problem(id);
            Outcome outcome = BuiltIns.solve(INEXACT, problem);
            assertTrue(outcome.converged(), outcome.message());
            assertTrue(Vectors.maxNorm(gradient(problem, outcome.best().x())) <= 1e-6);
            assertEquals(
                    problem.knownMinimum().orElseThrow(),
                    problem.value(outcome.best().x()),
                    1e-9);
        });
    }
}
