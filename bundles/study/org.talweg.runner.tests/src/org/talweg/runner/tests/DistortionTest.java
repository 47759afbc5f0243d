package org.talweg.runner.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Gradient;
import org.talweg.core.problem.Jacobian;
import org.talweg.core.problem.Noisy;
import org.talweg.core.problem.Problem;
import org.talweg.core.problem.Residuals;
import org.talweg.core.run.Outcome;
import org.talweg.experiment.Distortion;
import org.talweg.experiment.ExperimentFiles;
import org.talweg.experiment.Plan;
import org.talweg.results.RunRecord;
import org.talweg.runner.RunExecutor;
import org.talweg.testing.Abilities;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.TestProblem;

/** Scaled objectives and noise. */
class DistortionTest {
    private static Plan plan(int seed, String body) {
        String text = "<talweg:Experiment xmlns:talweg='urn:talweg:experiment:1' seed='" + seed + "'>" + body
                + "</talweg:Experiment>";
        return new Plan(ExperimentFiles.read("test", text.getBytes(StandardCharsets.UTF_8)), BuiltIns.CATALOG);
    }

    private static List<RunRecord> runs(String body) {
        Plan plan = plan(1, body);
        assertEquals(List.of(), plan.findings());
        RunExecutor executor = new RunExecutor(BuiltIns.CATALOG, () -> false);
        return IntStream.range(0, plan.size())
                .mapToObj(i -> executor.execute(i, plan.request(i)))
                .toList();
    }

    private static Problem rosenbrock(int seed, String attributes) {
        return plan(seed, "<solver id='bfgs'/><problem id='rosenbrock' " + attributes + "/>")
                .problems()
                .getFirst()
                .create(BuiltIns.CATALOG);
    }

    private static double[] gradient(Problem problem, double[] x) {
        double[] gradient = new double[x.length];
        assertEquals(
                problem.value(x), problem.ability(Gradient.class).orElseThrow().valueAndGradient(x, gradient));
        return gradient;
    }

    @Test
    void methodsThatIgnoreScaleTakeTheSameSteps() {
        List<RunRecord> runs = runs("<stopping targetGap='1e-9'/><solver id='nelder-mead'/><solver id='gauss-newton'/>"
                + "<problem id='wood'/><problem id='wood' objectiveScale='1048576'/>");
        for (int i = 0; i < 2; i++) {
            Outcome plain = runs.get(i).outcome();
            Outcome scaled = runs.get(i + 2).outcome();
            assertTrue(scaled.converged());
            assertEquals(plain.counts(), scaled.counts());
            assertEquals(1048576 * plain.best().value(), scaled.best().value());
        }
        assertEquals("wood (f × 1048576)", runs.getLast().identity().problem());
    }

    @Test
    void noiseIsBoundedEvenAndAFunctionOfSeedAndPoint() {
        Problem noisy = rosenbrock(1, "noise='0.01'");
        Random random = new Random(1);
        DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
        for (int i = 0; i < 2000; i++) {
            double[] x = random.doubles(2, -2, 2).toArray();
            errors.accept(noisy.value(x) / TestProblem.rosenbrock(x) - 1);
            errors.accept(gradient(noisy, x)[1] / TestProblem.rosenbrockGradient(x)[1] - 1);
        }
        assertEquals(0.01, errors.getMax(), 5e-5);
        assertEquals(-0.01, errors.getMin(), 5e-5);
        assertEquals(0, errors.getAverage(), 3e-4);
        double[] x = noisy.start();
        assertEquals(noisy.value(x), rosenbrock(1, "noise='0.01'").value(x));
        assertNotEquals(noisy.value(x), rosenbrock(2, "noise='0.01'").value(x));
        String body = "<solver id='bfgs'/><problem id='beale' noise='0.1'/>";
        assertNotEquals(plan(1, body).request(0).key(), plan(2, body).request(0).key());
    }

    @Test
    void residualsAgreeWithValuesAndGradients() {
        Problem problem = rosenbrock(1, "noise='0.3' objectiveScale='7'");
        double[] x = problem.start();
        double[] r = new double[2];
        double[] jacobian = new double[4];
        problem.ability(Residuals.class).orElseThrow().residuals(x, r);
        problem.ability(Jacobian.class).orElseThrow().jacobian(x, jacobian);
        assertEquals(problem.value(x), Vectors.dot(r, r), 1e-11);
        double[] half = new double[2];
        Vectors.multiplyTransposed(jacobian, r, half);
        assertArrayEquals(gradient(problem, x), new double[] {2 * half[0], 2 * half[1]}, 1e-11);
        assertTrue(rosenbrock(1, "noise='0.3' finiteDifferences='true'")
                .ability(Gradient.class)
                .isEmpty());
    }

    @Test
    void aNoisyRunIsTestedAndReportedWithoutItsNoise() {
        Problem exact = BuiltIns.problem("freudenstein-roth");
        List<RunRecord> runs = runs("<stopping gradientTolerance='1e-2' targetValue='48.9' maxEvaluations='3000'/>"
                + "<solver id='bfgs'/><solver id='nelder-mead'/><solver id='levenberg-marquardt'/>"
                + "<problem id='freudenstein-roth' noise='0.01'/><problem id='freudenstein-roth' noise='1e-12'/>"
                + "<problem id='freudenstein-roth' noise='1e-7' finiteDifferences='true'/>");
        for (RunRecord run : runs) {
            Outcome outcome = run.outcome();
            double[] x = outcome.best().x();
            assertEquals(exact.value(x), outcome.best().value(), outcome.message());
            assertEquals(exact.value(exact.start()), run.trace().getFirst().value());
            // The local minimum, 48.98, passes for less than the target under the strongest noise.
            boolean passes = Vectors.maxNorm(gradient(exact, x)) <= 1e-2 || exact.value(x) <= 48.9;
            assertTrue(passes || !outcome.converged(), outcome.message());
            assertFalse(outcome.message().contains("looks wrong"), outcome.message());
        }
        assertTrue(runs.get(1).outcome().message().contains("under noise shows no minimum"));
        assertTrue(runs.subList(3, 6).stream().allMatch(run -> run.outcome().converged()));
    }

    @Test
    void noAbilityIsLostAndNoValueEscapesTheDistortion() throws Exception {
        Abilities.assertInterceptsEvaluations(problem -> new Distortion(3, 0, 0).applyTo(problem, false));
        Abilities.assertInterceptsEvaluations(problem -> new Distortion(1, 0.1, 1).applyTo(problem, false));
    }

    @Test
    void aProblemWithItsOwnNoiseIsScaledBeneathItToo() {
        Problem noisy = rosenbrock(1, "noise='0.1'");
        double[] x = noisy.start();
        for (boolean hideDerivatives : new boolean[] {false, true}) {
            Problem scaled = new Distortion(4, 0, 0).applyTo(noisy, hideDerivatives);
            assertEquals(
                    4 * TestProblem.rosenbrock(x),
                    scaled.ability(Noisy.class).orElseThrow().truth().value(x),
                    1e-12);
        }
    }

    @Test
    void valuesOutOfRangeAreFindings() {
        for (String attribute : List.of("noise='1'", "noise='-1e-3'", "objectiveScale='0'", "objectiveScale='-2'")) {
            assertFalse(
                    plan(1, "<solver id='bfgs'/><problem id='beale' " + attribute + "/>")
                            .isRunnable(),
                    attribute);
        }
    }
}
