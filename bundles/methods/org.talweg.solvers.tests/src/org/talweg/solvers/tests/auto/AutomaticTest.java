package org.talweg.solvers.tests.auto;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Gradient;
import org.talweg.core.problem.Problem;
import org.talweg.core.problem.ValuesOnly;
import org.talweg.core.run.Count;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;
import org.talweg.core.run.StoppingRules;
import org.talweg.solvers.tests.Methods;
import org.talweg.solvers.tests.SampleProblems;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.TestProblem;

/** What the default solver adds to BFGS, with and without a gradient, and its first trial step. */
class AutomaticTest {
    private static long evaluations(String method, Problem problem) {
        Outcome outcome = BuiltIns.solve(method, problem);
        assertEquals(Reason.SMALL_GRADIENT, outcome.reason(), outcome.message());
        return outcome.counts().evaluations();
    }

    private static Problem valuesOf(ToDoubleFunction<double[]> f, double... start) {
        return new ValuesOnly(new TestProblem(f, x -> x, start));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "lbfgs"})
    void theFirstTrialAssumesAMinimumOfZeroButIsBounded(String id) {
        assertEquals(2, evaluations(id, TestProblem.of(x -> 3 * x * x, x -> 6 * x, 7)));
        // The shift of f, and where the first trial then lands from x = 7.
        Map.of(1e9, -3.0, -49 + 1e-9, 6.999, -100.0, 6.0).forEach((shift, trial) -> {
            TestProblem problem = TestProblem.of(x -> x * x + shift, x -> 2 * x, 7);
            evaluations(id, problem);
            assertEquals(trial * trial + shift, problem.valuesGiven.get(1), 1e-6);
        });
    }

    @Test
    void valuesGiveTheCurvatureAtTheEndOfAStep() {
        // On a cubic, values and slopes give the curvature exactly, so the second step is Newton's.
        List<double[]> x = Methods.iterates(
                "auto / fixed step=1", TestProblem.of(t -> t * t * t / 30 - t / 10, t -> (t * t - 1) / 10, 3), 2);
        double reached = x.get(1)[0];
        assertEquals(reached - (reached * reached - 1) / (2 * reached), x.get(2)[0], 1e-12);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void itIsCheaperThanLbfgsOverTheMghProblems(boolean withGradient) {
        StoppingRules rules = StoppingRules.DEFAULT.withMaxEvaluations(3000);
        double[] logRatios = BuiltIns.CATALOG.collection("mgh").stream()
                .map(entry -> BuiltIns.problem(entry.id()))
                .map(problem -> withGradient ? problem : new ValuesOnly(problem))
                .map(problem ->
                        List.of(BuiltIns.solve("auto", problem, rules), BuiltIns.solve("lbfgs", problem, rules)))
                .filter(both -> both.stream().allMatch(Outcome::converged))
                .mapToDouble(
                        both -> StrictMath.log((double) both.get(0).counts().evaluations()
                                / both.get(1).counts().evaluations()))
                .toArray();
        double ratio = StrictMath.exp(Arrays.stream(logRatios).average().orElseThrow());
        assertTrue(logRatios.length >= 25 && ratio < (withGradient ? 0.85 : 0.6), logRatios.length + ": " + ratio);
    }

    @Test
    void aLongCycleEndsInARestart() {
        // Steps this short never converge: the cycles are of 121, 145 and 173 steps.
        Outcome outcome = BuiltIns.solve(
                "auto / fixed step=0.001",
                TestProblem.of(x -> x * x, x -> 2 * x, 1),
                StoppingRules.DEFAULT.withMaxIterations(400));
        assertEquals(2, outcome.counts().get(Count.RESTARTS));
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 300})
    void withoutAGradientConvergenceStillMeansASmallTrueGradient(int n) {
        Problem problem = BuiltIns.problem("broyden-tridiagonal", n);
        Outcome outcome = BuiltIns.solve("auto", new ValuesOnly(problem));
        assertEquals(Reason.SMALL_GRADIENT, outcome.reason());
        double[] gradient = new double[n];
        ((Gradient) problem).valueAndGradient(outcome.best().x(), gradient);
        assertTrue(Vectors.maxNorm(gradient) <= 1.01e-6);
        assertTrue(outcome.counts().evaluations() < 1.5 * n * outcome.counts().iterations(), outcome.message());
    }

    @Test
    void withoutAGradientTheHardCasesEndAsWithOne() {
        assertEquals(
                0,
                BuiltIns.solve("auto", valuesOf(x -> x[0] * x[0], 0)).counts().iterations());
        assertEquals(
                Reason.NOT_FINITE,
                BuiltIns.solve("auto", valuesOf(x -> Double.NaN, 1)).reason());
        assertEquals(
                Reason.UNBOUNDED, BuiltIns.solve("auto", valuesOf(x -> x[0], 0)).reason());
        assertEquals(
                Reason.UNBOUNDED,
                BuiltIns.solve("auto", valuesOf(x -> -x[0] * x[0], 1)).reason());
        Map.of(SampleProblems.withLogarithm(), 1.0, SampleProblems.withExponentials(), 0.0)
                .forEach((problem, answer) -> {
                    Outcome outcome = BuiltIns.solve("auto", new ValuesOnly(problem));
                    assertTrue(outcome.converged(), outcome.message());
                    assertEquals(answer, outcome.best().x()[0], 1e-5);
                });
    }

    @Test
    void nelderMeadTakesOverAtAKinkWhereDifferencesFail() {
        Outcome outcome =
                BuiltIns.solve("auto", valuesOf(x -> 10 * Math.abs(x[1] - x[0] * x[0]) + Math.abs(1 - x[0]), -1.2, 1));
        assertEquals(Reason.SMALL_REGION, outcome.reason(), outcome.message());
        assertArrayEquals(new double[] {1, 1}, outcome.best().x(), 1e-5);
        assertEquals(1, outcome.counts().tallies().get("turns to Nelder–Mead"));
    }

    @Test
    void aNoisyFunctionIsStillMinimisedWithoutAGradient() {
        Outcome outcome = BuiltIns.solve(
                "auto",
                valuesOf(x -> TestProblem.rosenbrock(x) + 1e-5 * StrictMath.sin(1e9 * (x[0] + 2 * x[1])), -1.2, 1));
        assertArrayEquals(new double[] {1, 1}, outcome.best().x(), 0.02, outcome.message());
    }
}
