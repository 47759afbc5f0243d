package org.talweg.solvers.tests.variablestorage;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.core.math.Vectors.dot;
import static org.talweg.solvers.tests.Methods.iterates;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.core.Parameters;
import org.talweg.core.descent.DescentSolver;
import org.talweg.core.descent.DirectionRule;
import org.talweg.core.descent.Step;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Problem;
import org.talweg.core.run.Count;
import org.talweg.core.run.Counts;
import org.talweg.core.run.Norm;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Point;
import org.talweg.core.run.Reason;
import org.talweg.core.run.Referee;
import org.talweg.core.run.Run;
import org.talweg.core.run.StoppingRules;
import org.talweg.core.search.LineSearch;
import org.talweg.linesearch.NearExact;
import org.talweg.linesearch.WeakWolfe;
import org.talweg.solvers.quasinewton.BfgsPairs;
import org.talweg.solvers.quasinewton.InverseHessian;
import org.talweg.solvers.variablestorage.BuckleyCgqn;
import org.talweg.solvers.variablestorage.VariableStorageCg;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.TestProblem;

/** The published properties of Buckley's and Qin's methods, and what Lee's share with them. */
class VariableStorageTest {
    private static final Parameters LOOSE_WOLFE = Parameters.NONE
            .with("c1", 1e-4)
            .with("c2", 0.9)
            .with("noise", 0.0)
            .with("first", "unit")
            .with("cubic", false)
            .with("max-trials", 60);

    @ParameterizedTest
    @CsvSource({
        "buckley-cgqn rho=-1 memory=inf, bfgs, strong-wolfe c2=0.9 first=unit",
        "buckley-cgqn rho=inf, cg-prp, near-exact first=unit",
        "buckley-cgqn rho=inf, cg-prp, fixed step=0.1",
        "vscg memory=inf, bfgs, strong-wolfe c2=0.9 first=unit",
        "vscg-diagonal memory=inf, bfgs, strong-wolfe c2=0.9 first=unit",
        "powell-zz rescale=0, bfgs, strong-wolfe c2=0.9 first=unit",
        "vs-zz rescale=0 memory=0, vscg tau=0 period=0 memory=0, fixed step=0.3",
        "vs-zz rescale=0 memory=3, vscg tau=0 period=0 memory=3, strong-wolfe c2=0.9 first=unit",
        "vs-zz memory=inf z0=0.3, powell-zz z0=0.3, fixed step=0.3",
        "vs-zz-factored memory=inf z0=step, powell-zz z0=step, strong-wolfe c2=0.9 first=unit"
    })
    void aLimitingCaseIsTheKnownMethod(String method, String known, String search) {
        Problem probe = BuiltIns.problem("probe");
        assertSamePath(iterates(known + " / " + search, probe, 9), iterates(method + " / " + search, probe, 9), 9);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "buckley-cgqn",
                "buckley-cgqn rho=-1 memory=inf",
                "cg-beale-powell",
                "lbfgs scale=0 memory=1",
                "lbfgs scale=0 memory=3",
                "vscg memory=0",
                "vscg memory=1",
                "vscg memory=3",
                "vscg-diagonal memory=2"
            })
    void exactSearchesOnAQuadraticGiveTheIteratesOfLinearCg(String method) {
        for (int seed = 0; seed < 10; seed++) {
            int n = 3 + seed % 6;
            List<double[]> path = iterates(method + " / near-exact", TestProblem.quadratic(n, seed), n);
            assertSamePath(iterates("cg-fr / near-exact", TestProblem.quadratic(n, seed), n), path, n);
            assertArrayEquals(new double[n], path.get(n), 1e-8);
        }
    }

    /** On a quadratic the ratio is rounding noise, so a rho of that size makes the restarts fall at random. */
    @Test
    void buckleysMethodEndsInNStepsWhereverItsRestartsFall() {
        int n = 8;
        StoppingRules rules = StoppingRules.DEFAULT.withGradientTolerance(1e-9).withMaxIterations(n);
        Set<Long> updateCounts = new HashSet<>();
        for (int seed = 0; seed < 30; seed++) {
            String method = "buckley-cgqn memory=inf rho=" + (1 + seed % 5) + "e-16 / near-exact tolerance=1e-12";
            Outcome outcome = BuiltIns.solve(method, TestProblem.quadratic(n, seed), rules);
            assertTrue(outcome.converged(), outcome.message());
            updateCounts.add(outcome.counts().tallies().getOrDefault("updates", 0L));
        }
        assertTrue(updateCounts.size() >= 4, updateCounts.toString());
    }

    @Test
    void buckleysSearchConditionKeepsFourFifthsOfTheSlope() {
        int[] conjugateSteps = {0};
        for (String id : List.of("rosenbrock", "wood", "helical-valley", "beale", "probe")) {
            Problem problem = BuiltIns.problem(id);
            InverseHessian h = new InverseHessian(problem.dimension());
            DirectionRule rule =
                    new BuckleyCgqn(Parameters.NONE.with("rho", 1.0).with("memory", 99));
            forEachStep(rule, new WeakWolfe(LOOSE_WOLFE), problem, 15, (step, d) -> {
                double[] g = step.gradient();
                double[] hg = times(h, g);
                if (Math.abs(dot(step.previousGradient(), hg)) < dot(g, hg)) {
                    assertTrue(dot(g, d) < -0.8 * dot(g, hg), id);
                    conjugateSteps[0]++;
                } else {
                    update(h, step);
                    assertEquals(-1, dot(g, d) / dot(g, times(h, g)), 1e-6, id);
                }
            });
        }
        assertTrue(conjugateSteps[0] > 10);
    }

    @Test
    void buckleysResultsDependLittleOnRho() {
        StoppingRules rules = StoppingRules.DEFAULT.withNorm(Norm.EUCLIDEAN).withGradientTolerance(1e-3);
        ToDoubleFunction<String> total = rho -> Stream.of("rosenbrock", "helical-valley", "powell-singular", "wood")
                .map(id -> BuiltIns.solve("buckley-cgqn memory=inf rho=" + rho, BuiltIns.problem(id), rules))
                .mapToLong(outcome -> outcome.counts().evaluations())
                .sum();
        assertEquals(1, total.applyAsDouble("0.1") / total.applyAsDouble("0.2"), 0.2);
    }

    @Test
    void storedUpdatesMeetTheSecantEquationAndStayPositiveDefinite() {
        Random random = new Random(3);
        BfgsPairs h = new BfgsPairs();
        for (int i = 0; i < 20; i++) {
            double[] s = random.doubles(5, -1, 1).toArray();
            double[] y =
                    Arrays.stream(s).map(x -> x * random.nextDouble(0.5, 2)).toArray();
            h.add(s, y, dot(s, y));
            h.multiply(y, unchanged -> {});
            assertArrayEquals(s, y, 1e-12);
            double[] v = random.doubles(5, -1, 1).toArray();
            double[] hv = v.clone();
            h.multiply(hv, unchanged -> {});
            assertTrue(dot(v, hv) > 0);
        }
    }

    /** H_j g_k = g_k for j &lt; k, and so g_k·Pg_{k−1} = 0 once P is frozen. */
    @Test
    void earlierUpdatesLeaveALaterGradientOfAQuadraticAlone() {
        for (int seed = 0; seed < 5; seed++) {
            InverseHessian p = new InverseHessian(8);
            forEachStep(vscg(3), exactSearch(), TestProblem.quadratic(8, seed), 7, (step, d) -> {
                double[] g = step.gradient();
                assertArrayEquals(g, times(p, g), 1e-10);
                assertEquals(0, dot(g, times(p, step.previousGradient())), 1e-10);
                if (step.index() < 3) {
                    update(p, step);
                }
            });
        }
    }

    @Test
    void afterAnExactSearchVscgTakesAPreconditionedHestenesStiefelStep() {
        InverseHessian p = new InverseHessian(4);
        forEachStep(vscg(2), exactSearch(), BuiltIns.problem("wood"), 8, (step, d) -> {
            double[] y = step.gradientChange();
            double[] expected = times(p, step.gradient());
            Vectors.combine(-1, expected, dot(y, expected) / dot(step.direction(), y), step.direction(), expected);
            assertArrayEquals(expected, d, 1e-7 * Vectors.norm(d));
            if (step.index() < 2) {
                update(p, step);
            }
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"vscg memory=2 tau=0 period=0", "vscg-diagonal memory=inf", "vs-zz memory=2", "powell-zz"})
    void positiveCurvatureKeepsEveryDirectionDownhill(String method) {
        for (String id : List.of("rosenbrock", "wood", "beale", "helical-valley", "probe")) {
            StoppingRules rules = StoppingRules.DEFAULT.withMaxIterations(40);
            Counts counts = BuiltIns.solve(method + " / weak-wolfe c2=0.9", BuiltIns.problem(id), rules)
                    .counts();
            assertEquals(0, counts.get(Count.RESTARTS) + counts.get(Count.SKIPPED_UPDATES), id);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"buckley-cgqn", "vscg", "vscg-diagonal", "powell-zz", "vs-zz", "vs-zz-factored memory=0"})
    void negativeCurvatureSkipsTheUpdateAndIsCounted(String method) {
        Outcome outcome = BuiltIns.solve(
                method + " / fixed step=0.1",
                TestProblem.of(StrictMath::cos, x -> -StrictMath.sin(x), 0.1),
                StoppingRules.DEFAULT.withMaxIterations(4));
        assertEquals(3, outcome.counts().get(Count.SKIPPED_UPDATES));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cg-fr",
                "bfgs",
                "lbfgs memory=1 scale=0",
                "vscg memory=1 tau=0",
                "vscg memory=40 tau=0",
                "vscg-diagonal memory=1 tau=0"
            })
    void theNinePointLaplacianTakesThePublished34Iterations(String method) {
        assertEquals(34, iterationsWithQinsSettings(method, "gr-30-30"));
    }

    /** The counts are driven by rounding, so only their trend is known. */
    @ParameterizedTest
    @ValueSource(strings = {"vscg", "vscg-diagonal"})
    void moreMemoryBringsAnIllConditionedQuadraticCloserToBfgs(String id) {
        long[] counts = IntStream.of(1, 24, 60)
                .mapToLong(memory -> iterationsWithQinsSettings(id + " tau=0 memory=" + memory, "geometric-diagonal"))
                .toArray();
        assertTrue(counts[0] > counts[1] && counts[1] > counts[2], Arrays.toString(counts));
        assertEquals(iterationsWithQinsSettings("bfgs", "geometric-diagonal"), counts[2]);
    }

    private static long iterationsWithQinsSettings(String method, String problem) {
        StoppingRules rules = StoppingRules.DEFAULT.withNorm(Norm.EUCLIDEAN).withRelativeGradient(true);
        Outcome outcome = BuiltIns.solve(method + " / exact", BuiltIns.problem(problem), rules);
        assertTrue(outcome.converged(), outcome.message());
        return outcome.counts().iterations();
    }

    private static void assertSamePath(List<double[]> expected, List<double[]> actual, int steps) {
        for (int k = 0; k <= steps; k++) {
            assertArrayEquals(expected.get(k), actual.get(k), 1e-8, "x_" + k);
        }
    }

    private static DirectionRule vscg(int memory) {
        return new VariableStorageCg(
                Parameters.NONE.with("memory", memory).with("tau", 0.0).with("period", 0));
    }

    private static LineSearch exactSearch() {
        return new NearExact(LOOSE_WOLFE.with("tolerance", 1e-12));
    }

    private static double[] times(InverseHessian h, double[] v) {
        double[] product = new double[v.length];
        h.multiply(v, product);
        return product;
    }

    private static void update(InverseHessian h, Step step) {
        double[] y = step.gradientChange();
        assertTrue(h.updateBroyden(1, step.displacement(), y, times(h, y)));
    }

    /** Runs the rule, and passes each step and the direction that follows it to the check. */
    private static void forEachStep(
            DirectionRule rule, LineSearch search, Problem problem, int steps, BiConsumer<Step, double[]> check) {
        DirectionRule watched = new DirectionRule() {
            @Override
            public void prepare(Run run) {
                rule.prepare(run);
            }

            @Override
            public void begin(Point point, double[] direction) {
                rule.begin(point, direction);
            }

            @Override
            public boolean admits(Step candidate) {
                return rule.admits(candidate);
            }

            @Override
            public void next(Step step, double[] direction) {
                rule.next(step, direction);
                check.accept(step, direction);
            }
        };
        Outcome outcome = new Referee(StoppingRules.DEFAULT.withMaxIterations(steps))
                .run(new DescentSolver(watched, search), problem);
        assertTrue(outcome.converged() || outcome.reason() == Reason.ITERATION_LIMIT, outcome.message());
    }
}
