package org.talweg.problems.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Gradient;
import org.talweg.core.problem.Hessian;
import org.talweg.core.problem.Problem;
import org.talweg.core.run.Count;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.StoppingRules;
import org.talweg.testing.BuiltIns;

class QuadraticsTest {
    private static double[] hessian(Problem problem) {
        double[] hessian = new double[problem.dimension() * problem.dimension()];
        problem.ability(Hessian.class).orElseThrow().hessian(problem.start(), hessian);
        return hessian;
    }

    private static double largestEigenvalue(Problem problem) {
        double[] hessian = hessian(problem);
        double[] v = problem.start();
        double[] product = new double[v.length];
        for (int i = 0; i < 200; i++) {
            Vectors.multiply(hessian, v, product);
            Vectors.scale(1 / Vectors.norm(product), product, v);
        }
        return Vectors.norm(product);
    }

    @ParameterizedTest
    @CsvSource({
        "diagonal-quadratic, 55",
        "ones-plus-diagonal theta=0.1, 0.05",
        "ones-plus-diagonal start=ones, 72.5",
        "ones-plus-diagonal start=ones transform=step, 72.5",
        "ones-plus-diagonal transform=step, 0.5",
        "ones-plus-diagonal start=ones transform=diagonal, 72.5",
        "nocedal-yuan-quadratic, 5.0000000005e39",
        "oren-quadratic, 750",
        "zangwill-quadratic, 2"
    })
    void startValuesAreThoseOfTheFormulas(String spec, double f0) {
        Problem problem = BuiltIns.problem(spec);
        assertEquals(f0, problem.value(problem.start()), 1e-14 * f0);
    }

    @ParameterizedTest
    @CsvSource({"identity, 4, 5.8039", "identity, 10, 15.3100", "step, 4, 160.6399", "step, 10, 2963.5135"})
    void onesPlusDiagonalHasLeesEigenvalues(String transform, int n, double largest) {
        assertEquals(
                largest, largestEigenvalue(BuiltIns.problem("ones-plus-diagonal transform=" + transform, n)), 1e-4);
    }

    @Test
    void theGridHasQinsEntriesAndIterations() {
        Problem grid = BuiltIns.problem("gr-30-30");
        long entries = Arrays.stream(hessian(grid)).filter(entry -> entry != 0).count();
        assertEquals(4322, (entries + 900) / 2);

        double[] gradient = new double[900];
        double[] reduction = IntStream.of(33, 34)
                .mapToDouble(iterations -> {
                    StoppingRules rules =
                            StoppingRules.DEFAULT.withGradientTolerance(1e-13).withMaxIterations(iterations);
                    double[] x =
                            BuiltIns.solve("cg-fr / exact", grid, rules).best().x();
                    grid.ability(Gradient.class).orElseThrow().valueAndGradient(x, gradient);
                    return Vectors.norm(gradient) / 30;
                })
                .toArray();
        assertTrue(reduction[0] > 1e-6 && reduction[1] <= 1e-6, Arrays.toString(reduction));
    }

    @Test
    void theGeometricDiagonalRisesByEqualFactors() {
        assertArrayEquals(
                new double[] {1, 0, 0, 0, 1e3, 0, 0, 0, 1e6}, hessian(BuiltIns.problem("geometric-diagonal", 3)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "diagonal-quadratic",
                "ones-plus-diagonal",
                "oren-quadratic",
                "zangwill-quadratic",
                "tridia",
                "biggsb1",
                "full-hessian-2",
                "perturbed-quadratic",
                "quadratic-qf1",
                "staircase-2"
            })
    void oneExactStepNeedsOneTrialAndLeavesNoSlope(String id) {
        Problem problem = BuiltIns.problem(id);
        Gradient source = problem.ability(Gradient.class).orElseThrow();
        Outcome outcome =
                BuiltIns.solve("steepest-descent / exact", problem, StoppingRules.DEFAULT.withMaxIterations(1));
        double[] before = new double[problem.dimension()];
        double[] after = new double[problem.dimension()];
        source.valueAndGradient(problem.start(), before);
        source.valueAndGradient(outcome.best().x(), after);

        assertEquals(2, outcome.counts().get(Count.GRADIENT_EVALUATIONS));
        assertEquals(0, Vectors.dot(before, after), 1e-14 * Vectors.dot(before, before));
    }
}
