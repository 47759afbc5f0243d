package org.talweg.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.catalog.Kind;
import org.talweg.core.check.Checkup;
import org.talweg.core.check.CurvatureCheck;
import org.talweg.core.check.GradientCheck;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Problem;
import org.talweg.core.problem.ValuesOnly;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.StoppingRules;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.TestProblem;

class CheckupTest {
    @ParameterizedTest
    @CsvSource({"0, -1e-15", "0, 1e-40", "1, 1e-13"})
    void anExactGradientBesideAPoleIsNotReported(double pole, double distance) {
        TestProblem problem = TestProblem.of(
                x -> x * x + 2 / (x - pole), x -> 2 * x - 2 / ((x - pole) * (x - pole)), pole + distance);
        assertEquals(Optional.empty(), GradientCheck.at(problem, problem.start()));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 499, 998, 999})
    void oneWrongComponentIsFoundAmongAThousand(int wrong) {
        TestProblem problem = new TestProblem(
                x -> Vectors.dot(x, x) / 2,
                x -> {
                    double[] gradient = x.clone();
                    gradient[wrong] *= 1.1;
                    return gradient;
                },
                new Random(1).doubles(1000, 1, 2).toArray());
        assertEquals(
                wrong, GradientCheck.at(problem, problem.start()).orElseThrow().index());
        assertTrue(problem.calls() < 400, problem.calls() + " calls");
    }

    @Test
    void aKinkIsNoWrongGradient() {
        for (double x : new double[] {0, 1e-17, -1e-8, 3e-6, 1e-4}) {
            assertEquals(
                    Optional.empty(), GradientCheck.at(TestProblem.of(Math::abs, Math::signum, 0), new double[] {x}));
        }
    }

    @Test
    void aSaddleIsFoundInManyVariables() {
        int n = 500;
        UnaryOperator<double[]> gradient = x -> IntStream.range(0, n)
                .mapToDouble(i -> (i == 7 ? -1 : 1 + i % 10) * x[i])
                .toArray();
        TestProblem problem = new TestProblem(x -> Vectors.dot(x, gradient.apply(x)) / 2, gradient, new double[n]);
        assertTrue(CurvatureCheck.lowerValueNear(problem, new double[n]).orElseThrow() < 0);
    }

    @Test
    void degenerateStationaryPointsAreToldApart() {
        double[] origin = {0};
        assertTrue(CurvatureCheck.lowerValueNear(TestProblem.of(x -> x * x * x, x -> 3 * x * x, 0), origin)
                .isPresent());
        assertTrue(CurvatureCheck.lowerValueNear(TestProblem.of(x -> x * x * x * x, x -> 4 * x * x * x, 0), origin)
                .isEmpty());
        assertTrue(CurvatureCheck.lowerValueNear(TestProblem.of(x -> 1, x -> 0, 0), origin)
                .isEmpty());
    }

    @Test
    void aNarrowBasinBesideALowerOneIsAMinimum() {
        TestProblem narrow = TestProblem.of(x -> x * x - 1e4 * x * x * x, x -> 2 * x - 3e4 * x * x, 0);
        assertEquals(OptionalDouble.empty(), CurvatureCheck.lowerValueNear(narrow, narrow.start()));
    }

    @Test
    void noiseOnAFlatFloorIsNoWayDown() {
        for (int seed = 0; seed < 100; seed++) {
            Random random = new Random(seed);
            TestProblem flat = TestProblem.of(x -> 1e-9 * random.nextGaussian(), x -> 0, 0);
            assertEquals(OptionalDouble.empty(), CurvatureCheck.lowerValueNear(flat, flat.start()));
            TestProblem top = TestProblem.of(x -> 1e-9 * random.nextGaussian() - x * x, x -> -2 * x, 0);
            assertTrue(CurvatureCheck.lowerValueNear(top, top.start()).isPresent());
        }
    }

    @Test
    void aSlopeBelowTheResolutionOfDifferencesIsNoSaddle() {
        Problem gentle = new ValuesOnly(TestProblem.of(x -> 1 + 4e-12 * (x - 1) * (x - 1), x -> 8e-12 * (x - 1), 0));
        assertEquals(OptionalDouble.empty(), CurvatureCheck.lowerValueNear(gentle, gentle.start()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "lbfgs", "cg-prp-plus", "levenberg-marquardt"})
    void soundProblemsRaiseNoAlarm(String solver) {
        for (String id : BuiltIns.ids(Kind.PROBLEM)) {
            Problem problem = BuiltIns.problem(id);
            Outcome outcome = BuiltIns.solve(solver, problem, StoppingRules.DEFAULT.withMaxIterations(2000));
            assertEquals(
                    Optional.empty(), GradientCheck.at(problem, outcome.best().x()), id);
            // Biggs EXP6 does lead most methods to a saddle point.
            if (!"biggs-exp6".equals(id)) {
                assertEquals(Optional.empty(), Checkup.saddleWarning(outcome, problem), id);
            }
        }
    }
}
