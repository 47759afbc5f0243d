package org.talweg.solvers.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.core.math.Vectors.dot;
import static org.talweg.solvers.tests.Methods.iterates;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.catalog.Entry;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Gradient;
import org.talweg.core.problem.Problem;
import org.talweg.core.run.Count;
import org.talweg.core.run.Counts;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;
import org.talweg.core.run.StoppingRules;
import org.talweg.solvers.quasinewton.InverseHessian;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.ReferenceTable;
import org.talweg.testing.TestProblem;

/** The published properties of the classical methods. */
class ClassicalMethodsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "cg-prp",
                "cg-prp-plus",
                "cg-hs",
                "cg-dy",
                "cg-cd",
                "cg-ls",
                "cg-dl",
                "cg-hz",
                "bfgs",
                "dfp",
                "broyden-class",
                "lbfgs",
                "auto"
            })
    void exactSearchesOnAQuadraticGiveTheIteratesOfLinearCg(String id) {
        Methods.assertIteratesOfLinearCg(id);
    }

    @Test
    void unscaledLbfgsIsBfgsUntilItsMemoryOverflows() {
        List<double[]> dense = iterates("bfgs", BuiltIns.problem("wood"), 8);
        List<double[]> limited = iterates("lbfgs memory=6 scale=0", BuiltIns.problem("wood"), 8);
        assertArrayEquals(dense.get(7), limited.get(7), 1e-9);
        assertTrue(Vectors.maxDistance(dense.get(8), limited.get(8)) > 1e-6);
    }

    @Test
    void periodCountsTheRestartStepItself() {
        Problem probe = BuiltIns.problem("probe");
        String search = " / fixed step=0.2";
        assertArrayEquals(
                iterates("steepest-descent" + search, probe, 5).get(5),
                iterates("cg-fr period=1" + search, probe, 5).get(5));
        List<double[]> never = iterates("cg-fr" + search, probe, 7);
        List<double[]> everyN = iterates("cg-fr period=n" + search, probe, 7);
        assertArrayEquals(never.get(6), everyN.get(6));
        assertFalse(Arrays.equals(never.get(7), everyN.get(7)));
        assertEquals(
                3,
                BuiltIns.solve("cg-fr period=2" + search, probe, StoppingRules.DEFAULT.withMaxIterations(7))
                        .counts()
                        .get(Count.RESTARTS));
    }

    @Test
    void powellsTestRestartsOnlyWhenGradientsAreFarFromOrthogonal() {
        Problem probe = BuiltIns.problem("probe");
        assertArrayEquals(
                iterates("steepest-descent / fixed step=0.05", probe, 5).get(5),
                iterates("cg-fr powell=true / fixed step=0.05", probe, 5).get(5));
        assertEquals(
                0,
                BuiltIns.solve("cg-fr powell=true / near-exact", TestProblem.quadratic(5, 1))
                        .counts()
                        .get(Count.RESTARTS));
    }

    /** The descent theorems: the safeguard against an uphill direction is never needed. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "cg-fr / strong-wolfe c2=0.4",
                "cg-cd / strong-wolfe c2=0.9",
                "cg-dy / weak-wolfe c2=0.9",
                "cg-hz / weak-wolfe",
                "bfgs / weak-wolfe"
            })
    void directionsStayDownhill(String method) {
        for (String id : List.of("rosenbrock", "wood", "beale", "helical-valley", "probe")) {
            Counts counts = BuiltIns.solve(method, BuiltIns.problem(id), StoppingRules.DEFAULT.withMaxIterations(40))
                    .counts();
            assertEquals(0, counts.get(Count.RESTARTS) + counts.get(Count.SKIPPED_UPDATES), id);
        }
    }

    @Test
    void everyBroydenUpdateMeetsTheSecantEquation() {
        Random random = new Random(2);
        InverseHessian h = new InverseHessian(5);
        double[] u = new double[5];
        for (int i = 0; i < 30; i++) {
            double[] s = random.doubles(5, -1, 1).toArray();
            double[] y =
                    Arrays.stream(s).map(x -> x * random.nextDouble(0.5, 2)).toArray();
            h.multiply(y, u);
            assertTrue(dot(y, u) > 0);
            assertTrue(h.updateBroyden(i % 3 / 2.0, s, y, u));
            h.multiply(y, u);
            assertArrayEquals(s, u, 1e-12);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"bfgs", "dfp", "lbfgs", "auto"})
    void negativeCurvatureSkipsTheUpdateAndIsCounted(String id) {
        Methods.assertSkipsNegativeCurvature(id);
    }

    @Test
    void newtonTakesPlainStepsWhereTheHessianIsPositiveDefinite() {
        double[] expected = ReferenceTable.read(getClass(), "phua-1971-iterates.csv")
                .row("solver", "newton-raphson")
                .vector("x");
        assertArrayEquals(
                expected, iterates("newton", BuiltIns.problem("probe"), 2).get(2), 1e-9);
    }

    @Test
    void newtonGoesDownhillWhereItIsNot() {
        // Plain Newton steps would go to the saddle point at the origin.
        TestProblem wells = new TestProblem(
                x -> x[0] * x[0] + StrictMath.pow(x[1] * x[1] - 1, 2),
                x -> new double[] {2 * x[0], 4 * x[1] * (x[1] * x[1] - 1)},
                1,
                0.01);
        Outcome outcome = BuiltIns.solve("newton", wells);
        assertEquals(0, outcome.best().value(), 1e-12);
        assertTrue(outcome.counts().tallies().get("modified Hessians") > 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"linear-full-rank", "linear-rank-1", "linear-rank-1-zero"})
    void gaussNewtonSolvesALinearProblemInOneStepAtAnyRank(String id) {
        Problem problem = BuiltIns.problem(id);
        Outcome outcome = BuiltIns.solve("gauss-newton", problem, StoppingRules.DEFAULT.withMaxIterations(1));
        assertEquals(problem.knownMinimum().getAsDouble(), outcome.best().value(), 1e-9);
    }

    @Test
    void nelderMeadHasItsOwnReasonAndAsksForNoGradient() {
        Outcome outcome = BuiltIns.solve("nelder-mead", BuiltIns.problem("wood"));
        assertEquals(Reason.SMALL_REGION, outcome.reason());
        assertArrayEquals(new double[] {1, 1, 1, 1}, outcome.best().x(), 1e-6);
        assertEquals(0, outcome.counts().get(Count.GRADIENT_EVALUATIONS));
    }

    @Test
    void nelderMeadIsNotFooledByAFlatSimplex() {
        Outcome outcome = BuiltIns.solve("nelder-mead adaptive=false", BuiltIns.problem("extended-rosenbrock", 10));
        assertTrue(outcome.counts().get(Count.RESTARTS) > 1, "the first simplex should close on the wrong point");
        assertEquals(0, outcome.best().value(), 1e-10, outcome.message());
    }

    @ParameterizedTest
    @CsvSource({"bfgs, 34", "auto, 34", "lbfgs, 34", "cg-hz, 34", "newton, 34", "levenberg-marquardt, 34"})
    void solvesTheMghProblems(String id, int least) {
        List<String> unsolved = BuiltIns.CATALOG.collection("mgh").stream()
                .map(Entry::id)
                .filter(name -> {
                    Problem problem = BuiltIns.problem(name);
                    double[] gradient = new double[problem.dimension()];
                    Outcome outcome = BuiltIns.solve(id, problem, StoppingRules.DEFAULT.withMaxEvaluations(20_000));
                    ((Gradient) problem).valueAndGradient(outcome.best().x(), gradient);
                    assertTrue(!outcome.converged() || Vectors.maxNorm(gradient) <= 1e-6, name);
                    return !outcome.converged();
                })
                .toList();
        assertTrue(35 - unsolved.size() >= least, unsolved.toString());
    }
}
