package org.talweg.solvers.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.core.math.Vectors.dot;
import static org.talweg.solvers.tests.Methods.iterates;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.core.InputException;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Problem;
import org.talweg.core.run.Count;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;
import org.talweg.core.run.Referee;
import org.talweg.core.run.StoppingRules;
import org.talweg.solvers.trustregion.DoglegRegion;
import org.talweg.solvers.trustregion.SymmetricBroyden;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.ReferenceRow;
import org.talweg.testing.ReferenceTable;
import org.talweg.testing.TestProblem;

/** The check values, claims and published runs of Phua (1971). */
class PhuaTest {
    private static final List<String> SPACINGS = List.of("2", "4", "6", "12");

    private static Problem fir(String name) {
        return BuiltIns.problem("richards-fir-" + name);
    }

    @Test
    void everyCheckValueHolds() {
        ReferenceTable table = ReferenceTable.read(getClass(), "phua-1971-iterates.csv");
        assertEquals(8, table.rows().size());
        for (ReferenceRow row : table.rows()) {
            String solver = row.text("solver");
            int steps = row.integer("iterations");
            Problem problem = BuiltIns.problem(row.text("problem"));
            // Methods without a gradient step to the vertex of a fitted parabola, which magnifies rounding errors.
            double tolerance = Methods.usesGradient(solver) ? 1e-9 : 1e-6;
            for (String method : List.of(solver, solver + " eps=1e-3")) {
                assertArrayEquals(
                        row.vector("x"), iterates(method, problem, steps).get(steps), tolerance, method);
            }
        }
        for (String search : List.of("dsc-golden", "dsc-fibonacci")) {
            assertArrayEquals(
                    table.row("solver", "powell-direct").vector("x"),
                    iterates("powell-direct search=" + search, BuiltIns.problem("probe"), 2)
                            .get(2),
                    1e-4);
        }
    }

    /** The thesis counts 7 evaluations for each point of newton-raphson, and 10 for each step of newton-davidon. */
    @Test
    void theEightNewtonRunsMatch() {
        List<ReferenceRow> rows =
                ReferenceTable.read(getClass(), "phua-1971-newton-runs.csv").rows();
        assertEquals(8, rows.size());
        for (ReferenceRow row : rows) {
            String solver = row.text("solver");
            Outcome outcome = BuiltIns.solve(solver + " eps=1e-3", BuiltIns.problem(row.text("problem")));
            long steps = outcome.counts().iterations();
            assertEquals(Reason.SOLVER_STOPPED, outcome.reason());
            assertEquals(
                    row.integer("published_evaluations"),
                    "newton-raphson".equals(solver) ? 7 * (steps + 1) : 10 * steps);
            assertEquals(row.number("published_f"), outcome.lastIterate().value(), 5e-5);
            assertArrayEquals(
                    new double[] {row.integer("iterations"), row.number("f")},
                    new double[] {steps, outcome.lastIterate().value()},
                    1e-6);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "powell-direct",
                "powell-direct confirm=true",
                "zangwill",
                "powell-least-squares",
                "powell-least-squares search=dsc-golden",
                "powell-least-squares search=dsc-fibonacci",
                "marquardt",
                "newton-raphson",
                "newton-davidon",
                "powell-dogleg"
            })
    void theThesisStopEndsNearTheMinimumAndIsNoSuccess(String method) {
        Problem problem = fir("6");
        Outcome outcome = BuiltIns.solve(method + " eps=1e-3", problem, StoppingRules.DEFAULT.withGradientTolerance(0));
        assertEquals(Reason.SOLVER_STOPPED, outcome.reason(), outcome.message());
        assertTrue(outcome.message().contains("eps = 0.001"), outcome.message());
        assertEquals(problem.knownMinimum().orElseThrow(), outcome.best().value(), 1e-3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"powell-direct", "zangwill", "powell-least-squares", "marquardt", "powell-dogleg"})
    void withoutEpsTheRefereeFindsConvergenceAtTheMinimum(String method) {
        for (String id :
                List.of("rosenbrock", "wood", "helical-valley", "bard", "brown-badly-scaled", "richards-fir-4-full")) {
            Problem problem = BuiltIns.problem(id);
            Outcome outcome = BuiltIns.solve(method, problem);
            assertTrue(outcome.converged(), id + ": " + outcome.message());
            assertEquals(problem.knownMinimum().orElseThrow(), outcome.best().value(), 1e-8, id);
        }
    }

    /** With h = 1, φ(−1) = φ(1) puts the first vertex at 0, though the slope there is not 0. */
    @ParameterizedTest
    @ValueSource(strings = {"powell-direct", "zangwill"})
    void aCoarseSearchThatFindsNothingIsNoConvergence(String method) {
        TestProblem tilted = TestProblem.of(x -> x * x * x * x + x * x * x - x, x -> Double.NaN, 0);
        assertEquals(0, BuiltIns.solve(method + " eps=1e-3", tilted).best().value());
        assertEquals(0.45541, BuiltIns.solve(method, tilted).best().x()[0], 1e-5);

        TestProblem far = TestProblem.of(x -> (x / 1e20 - 2) * (x / 1e20 - 2), x -> Double.NaN, 1e20);
        assertEquals(2e20, BuiltIns.solve(method, far).best().x()[0], 1e13);
    }

    @Test
    void confirmationNeedsEpsAndEndsCloser() {
        assertThrows(InputException.class, () -> BuiltIns.solver("powell-direct confirm=true", 2));
        Problem problem = BuiltIns.problem("powell-singular");
        assertTrue(BuiltIns.solve("powell-direct eps=0.1 confirm=true", problem)
                        .best()
                        .value()
                < BuiltIns.solve("powell-direct eps=0.1", problem).best().value() / 100);
    }

    @Test
    void zangwillEndsAQuadraticInNIterationsAndConvergesOnAConvexFunction() {
        for (int seed = 0; seed < 20; seed++) {
            int n = 2 + seed % 5;
            List<double[]> x = iterates("zangwill eps=1e-12 tol=1e-12", TestProblem.quadratic(n, seed), n);
            assertArrayEquals(new double[n], x.getLast(), 1e-7);
        }
        Problem probe = BuiltIns.problem("probe");
        assertArrayEquals(
                BuiltIns.solve("newton", probe).best().x(),
                BuiltIns.solve("zangwill", probe).best().x(),
                1e-6);
    }

    @ParameterizedTest
    @CsvSource({"0.5, 1, 0.5", "100, -1, 2.5"})
    void powellsTestEscapesZangwillsExample(double x, double y, double z) {
        Outcome outcome = new Referee(StoppingRules.DEFAULT)
                .run(
                        BuiltIns.solver("powell-direct eps=1e-3", 3),
                        BuiltIns.problem("zangwill-quadratic"),
                        new double[] {x, y, z});
        assertEquals(0, outcome.best().value(), 1e-9);
    }

    /** The first search does not move x₁. If e₁ is then replaced, no later direction can change x₁. */
    @Test
    void withoutTheFirstDirectionZangwillsExampleSticksAtOneHalf() {
        Problem problem = BuiltIns.problem("zangwill-quadratic");
        assertEquals(0.5, iterates("powell-direct", problem, 1).get(1)[0], 1e-12);
        TestProblem plane = new TestProblem(v -> problem.value(new double[] {0.5, v[0], v[1]}), v -> v, 1, 0.5);
        assertEquals(0.5, BuiltIns.solve("powell-direct", plane).best().value(), 1e-12);
    }

    @Test
    void theDoglegKeepsItsRadiusItsInverseAndItsDeterminant() {
        Random random = new Random(7);
        int damped = 0;
        for (int round = 0; round < 100; round++) {
            DoglegRegion region = new DoglegRegion(3);
            SymmetricBroyden model = region.model();
            region.reset(random.nextDouble(0.1, 10), new double[] {100, 0, 0});
            double[] s = new double[3];
            double[] image = new double[3];
            double[] back = new double[3];
            for (int k = 0; k < 8; k++) {
                double[] g = random.doubles(3, -2, 2).toArray();
                double[] y = random.doubles(3, -2, 2).toArray();
                if (k % 3 == 2) {
                    region.specialStep(k / 3, g, s);
                } else {
                    region.ordinaryStep(g, s);
                }
                assertTrue(Vectors.norm(s) <= region.radius() * (1 + 1e-12));
                double before = determinant(model);
                if (model.update(s, y)) {
                    damped++;
                    assertEquals(0.1, Math.abs(determinant(model) / before), 1e-8);
                } else {
                    model.multiply(s, image);
                    assertArrayEquals(y, image, 1e-10);
                    assertTrue(Math.abs(determinant(model) / before) >= 0.1);
                }
                model.solve(g, image);
                model.multiply(image, back);
                assertArrayEquals(g, back, 1e-8);
            }
        }
        assertTrue(damped > 10, damped + " damped updates");
    }

    private static double determinant(SymmetricBroyden model) {
        double[][] b = new double[3][3];
        for (int i = 0; i < 3; i++) {
            double[] unit = new double[3];
            unit[i] = 1;
            model.multiply(unit, b[i]);
        }
        double[] cross = new double[3];
        Arrays.setAll(cross, i -> b[1][(i + 1) % 3] * b[2][(i + 2) % 3] - b[1][(i + 2) % 3] * b[2][(i + 1) % 3]);
        return dot(b[0], cross);
    }

    @ParameterizedTest
    @ValueSource(strings = {"powell-direct eps=1e-3", "powell-dogleg eps=1e-3"})
    void theReducedFitReachesTheSameMinimumForFewerEvaluations(String method) {
        for (String spacing : SPACINGS.subList(1, 4)) {
            Outcome reduced = BuiltIns.solve(method, fir(spacing));
            Outcome full = BuiltIns.solve(method, fir(spacing + "-full"));
            assertEquals(full.best().value(), reduced.best().value(), 1e-3);
            assertTrue(2 * reduced.counts().evaluations() < full.counts().evaluations());
        }
    }

    @Test
    void marquardtReachesAllFourMinima() {
        for (String spacing : SPACINGS) {
            Problem problem = fir(spacing);
            Outcome outcome =
                    BuiltIns.solve("marquardt eps=1e-3", problem, StoppingRules.DEFAULT.withGradientTolerance(0));
            assertEquals(problem.knownMinimum().orElseThrow(), outcome.best().value(), 1e-7);
        }
    }

    @Test
    void aSingularSystemIsNamed() {
        for (String method : List.of("newton-raphson", "newton-davidon")) {
            Outcome outcome = BuiltIns.solve(method, TestProblem.of(x -> x, x -> 1, 0));
            assertTrue(!outcome.converged() && outcome.message().contains("singular"), outcome.message());
        }
        Outcome outcome = BuiltIns.solve("powell-least-squares eps=1e-3", BuiltIns.problem("beale"));
        assertTrue(!outcome.converged() && outcome.message().contains("singular"), outcome.message());
    }

    @ParameterizedTest
    @ValueSource(strings = {"powell-quadratic", "dsc-golden", "dsc-fibonacci"})
    void aValueOnlySearchFindsAMinimumOnEitherSideAndWithinADomain(String id) {
        Random random = new Random(9);
        for (int i = 0; i < 40; i++) {
            // −g = 1, so α is the change in x, and the edge of the domain is at 2m.
            double m = (i % 2 == 0 ? 1 : -1) * StrictMath.pow(10, random.nextDouble(-1, 2));
            DoubleUnaryOperator f = x -> m * m * ((2 - x / m) - StrictMath.log(2 - x / m));
            Outcome outcome = BuiltIns.solve(
                    "steepest-descent / " + id,
                    TestProblem.of(f, x -> -1, 0),
                    StoppingRules.DEFAULT.withMaxIterations(1));
            assertEquals(m, outcome.lastIterate().x()[0], 1e-3);
            assertEquals(2, outcome.counts().get(Count.GRADIENT_EVALUATIONS));
        }
    }
}
