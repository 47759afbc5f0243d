package org.talweg.core.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.ValuesOnly;
import org.talweg.core.run.Count;
import org.talweg.core.run.Counts;
import org.talweg.core.run.Norm;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Point;
import org.talweg.core.run.Reason;
import org.talweg.core.run.Referee;
import org.talweg.core.run.Solver;
import org.talweg.core.run.StoppingRules;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.TestProblem;

class RefereeTest {
    private static final StoppingRules RULES = StoppingRules.DEFAULT;

    /** Halves every coordinate at each iteration. */
    private static final Solver HALVING = run -> {
        Point point = run.newPoint();
        while (true) {
            run.accept(point);
            point.moveTo(point, -0.5, point.x().clone());
        }
    };

    private static TestProblem bowl() {
        return new TestProblem(x -> Vectors.dot(x, x) / 2, double[]::clone, 3, 4);
    }

    private static void assertEnds(Reason reason, int iterations, StoppingRules rules) {
        Outcome outcome = new Referee(rules).run(HALVING, bowl());
        assertEquals(reason, outcome.reason(), outcome.message());
        assertEquals(iterations, outcome.counts().iterations());
        assertEquals(Math.scalb(4.0, -iterations), outcome.best().x()[1]);
    }

    @Test
    void bestPointAndLastIterateSurviveAnyMoves() {
        Random random = new Random(3);
        for (int trial = 0; trial < 50; trial++) {
            TestProblem problem = TestProblem.quadratic(3, trial);
            double[] accepted = new double[3];
            Outcome outcome = new Referee(StoppingRules.DEFAULT.withMaxEvaluations(20))
                    .run(
                            run -> {
                                Point[] points = {run.newPoint(), run.newPoint()};
                                System.arraycopy(points[0].x(), 0, accepted, 0, 3);
                                while (true) {
                                    Point point = points[random.nextInt(2)];
                                    Point origin = points[random.nextInt(2)];
                                    double[] direction =
                                            random.doubles(3, -1, 1).toArray();
                                    double[] expected = new double[3];
                                    Arrays.setAll(expected, i -> origin.x()[i] + 0.5 * direction[i]);
                                    point.moveTo(origin, 0.5, direction);
                                    assertArrayEquals(expected, point.x());
                                    point.value();
                                    if (random.nextBoolean()) {
                                        System.arraycopy(expected, 0, accepted, 0, 3);
                                        run.accept(point);
                                    }
                                }
                            },
                            problem);
            assertEquals(Reason.EVALUATION_LIMIT, outcome.reason(), outcome.message());
            assertEquals(
                    Collections.min(problem.valuesGiven),
                    problem.value(outcome.best().x()));
            assertArrayEquals(accepted, outcome.lastIterate().x());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 300})
    void slopeIsOneEvaluationAndNoneBeyondTheFiniteNumbers(int n) {
        TestProblem squares = new TestProblem(x -> Vectors.dot(x, x) / 2, double[]::clone, new double[n]);
        double[] direction = new double[n];
        direction[n - 1] = 1e200;
        List<Double> seen = new ArrayList<>();
        new Referee(StoppingRules.DEFAULT)
                .run(
                        run -> {
                            Point origin = run.newPoint();
                            Point point = run.newPoint();
                            // The second slope overflows at a finite point; the third point is not finite.
                            for (double alpha : new double[] {-0x1p-664, 1e-60, 1e200}) {
                                point.moveTo(origin, alpha, direction);
                                seen.add(point.slopeAlong(direction));
                                seen.add(point.gradientNorm());
                            }
                        },
                        squares);
        double near = 0x1p-664 * 1e200;
        assertEquals(
                List.of(-near * 1e200, near, Double.POSITIVE_INFINITY, 1e-60 * 1e200, Double.NaN, Double.NaN), seen);
        assertEquals(2, squares.calls());
    }

    @Test
    void eachStoppingRuleEndsTheRunAtTheRightIterate() {
        assertEnds(Reason.SMALL_GRADIENT, 2, RULES.withGradientTolerance(1));
        assertEnds(Reason.SMALL_GRADIENT, 3, RULES.withGradientTolerance(1).withNorm(Norm.EUCLIDEAN));
        assertEnds(Reason.SMALL_GRADIENT, 4, RULES.withGradientTolerance(0.1).withRelativeGradient(true));
        assertEnds(Reason.TARGET_REACHED, 2, RULES.withTargetValue(1));
        assertEnds(Reason.SMALL_STEP, 4, RULES.withStepTolerance(0.25));
        assertEnds(Reason.ITERATION_LIMIT, 5, RULES.withMaxIterations(5));
        assertEnds(Reason.ITERATION_LIMIT, 0, RULES.withMaxIterations(0));
        assertEnds(Reason.EVALUATION_LIMIT, 4, RULES.withMaxEvaluations(5));
        assertEnds(Reason.TIME_LIMIT, 0, RULES.withTimeLimit(0));
        assertFalse(Reason.SMALL_STEP.converged());
    }

    @Test
    void targetGapNeedsAKnownMinimum() {
        StoppingRules rules = RULES.withTargetGap(1e-2);
        assertEquals(
                Reason.SMALL_GRADIENT, new Referee(rules).run(HALVING, bowl()).reason());
        Outcome known = BuiltIns.solve("bfgs", BuiltIns.problem("jennrich-sampson"), rules);
        assertEquals(Reason.TARGET_REACHED, known.reason());
        assertEquals(124.362182, known.best().value(), 1e-2);
    }

    @Test
    void messageQuotesMeasureToleranceAndCounts() {
        assertEquals(
                "max|g_i| = 0.5 ≤ 0.6; f = 0.195313 after 3 iterations and 4 evaluations",
                new Referee(RULES.withGradientTolerance(0.6))
                        .run(HALVING, bowl())
                        .message());
    }

    @Test
    void aPointIsCountedOnceWhateverIsAskedOfIt() {
        Counts counts = new Referee(RULES)
                .run(
                        run -> {
                            Point point = run.newPoint();
                            point.value();
                            point.gradient();
                            point.value();
                            point.hessian(new double[36]);
                            run.countRestart();
                            run.countSkippedUpdate();
                            run.tally("searches");
                        },
                        BuiltIns.problem("probe"))
                .counts();
        assertEquals(
                "iterations=0 evaluations=1 function_evaluations=1 gradient_evaluations=1 jacobian_evaluations=0 "
                        + "hessian_evaluations=1 hessian_products=0 restarts=1 skipped_updates=1",
                counts.toString());
        assertEquals(Map.of("searches", 1L), counts.tallies());
    }

    @Test
    void missingDerivativesComeFromCountedDifferences() {
        double[] gradient = new double[2];
        double[] hessian = new double[4];
        double[] product = new double[2];
        TestProblem problem = TestProblem.rosenbrock(1, 0);
        Outcome outcome = new Referee(RULES)
                .run(
                        run -> {
                            Point point = run.newPoint();
                            Vectors.copy(point.gradient(), gradient);
                            point.hessian(hessian);
                            point.hessianTimes(new double[] {1, -1}, product);
                        },
                        new ValuesOnly(problem));
        assertArrayEquals(new double[] {-215.6, -88}, gradient, 1e-6);
        assertArrayEquals(new double[] {1330, 480, 480, 200}, hessian, 0.05);
        assertArrayEquals(new double[] {850, 280}, product, 0.05);
        assertEquals(4 * 5, problem.calls());
        assertEquals(problem.calls(), outcome.counts().evaluations());
        assertEquals(0, outcome.counts().get(Count.GRADIENT_EVALUATIONS));
    }

    @Test
    void differencesThatRoundToZeroAreNoConvergence() {
        Outcome outcome = BuiltIns.solve("bfgs", new ValuesOnly(TestProblem.rosenbrock(1, 1e15)));
        assertEquals(Reason.STALLED, outcome.reason());
        assertTrue(outcome.message().contains("finite differences cannot resolve"), outcome.message());
    }

    @Test
    void aSolverCannotReportOnItself() {
        assertFalse(new Referee(RULES)
                .run(run -> run.accept(run.newPoint(), 0), bowl())
                .converged());
        assertEquals(
                Reason.SOLVER_STOPPED,
                new Referee(RULES).run(run -> run.newPoint().value(), bowl()).reason());
        assertEquals(
                Reason.ERROR,
                new Referee(RULES)
                        .run(
                                run -> {
                                    throw run.giveUp(Reason.SMALL_GRADIENT, "trust me");
                                },
                                bowl())
                        .reason());
        assertFalse(new Referee(RULES)
                .run(
                        run -> {
                            Point point = run.newPoint();
                            Arrays.fill(point.gradient(), 0);
                            run.accept(point);
                        },
                        bowl())
                .converged());
    }

    @Test
    void swallowingTheEndingBuysNoMoreEvaluations() {
        TestProblem problem = bowl();
        Outcome outcome = new Referee(RULES.withMaxEvaluations(3))
                .run(
                        run -> {
                            for (int i = 0; i < 10; i++) {
                                try {
                                    run.newPoint().value();
                                } catch (Error ending) {
                                    run.tally("swallowed");
                                }
                            }
                        },
                        problem);
        assertEquals(Reason.EVALUATION_LIMIT, outcome.reason());
        assertEquals(3, problem.calls());
    }

    @Test
    void anExceptionKeepsTheBestPointAndNamesWhoThrew() {
        Outcome outcome = new Referee(RULES)
                .run(
                        HALVING,
                        TestProblem.of(
                                x -> {
                                    if (x < 1) {
                                        throw new ArithmeticException("too small");
                                    }
                                    return x * x;
                                },
                                x -> 2 * x,
                                4));
        assertEquals(Reason.ERROR, outcome.reason());
        assertTrue(outcome.message().startsWith("the problem threw java.lang.ArithmeticException: too small"));
        assertArrayEquals(new double[] {1}, outcome.best().x());
        assertArrayEquals(new double[] {1}, outcome.lastIterate().x());
    }

    @Test
    void theProblemIsNotCalledAtAPointThatIsNotFinite() {
        TestProblem problem = bowl();
        Outcome outcome = new Referee(RULES)
                .run(
                        run -> {
                            Point point = run.newPoint();
                            point.setCoordinate(0, Double.NaN);
                            run.accept(point);
                        },
                        problem);
        assertEquals(Reason.NOT_FINITE, outcome.reason());
        assertEquals(0, problem.calls());
    }
}
