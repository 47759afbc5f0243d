package org.talweg.solvers.tests.quasinewton;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.catalog.Spec;
import org.talweg.core.descent.DescentSolver;
import org.talweg.core.descent.DirectionRule;
import org.talweg.core.descent.Step;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Problem;
import org.talweg.core.run.Count;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Point;
import org.talweg.core.run.Reason;
import org.talweg.core.run.Referee;
import org.talweg.core.run.StoppingRules;
import org.talweg.core.search.LineSearch;
import org.talweg.solvers.quasinewton.BfgsPairs;
import org.talweg.solvers.quasinewton.LimitedMemoryBfgs;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.TestProblem;

/** On long vectors {@code lbfgs} works on inner products. It must be as accurate as the plain two-loop recursion. */
class LongLbfgsTest {
    private static final int N = 4100;
    private static final int MEMORY = 7;

    /** L-BFGS, with each direction compared to what the two-loop recursion gives for the same pairs. */
    private static final class ComparedLbfgs implements DirectionRule {
        private final DirectionRule rule = new LimitedMemoryBfgs(MEMORY, true);
        private final BfgsPairs pairs = new BfgsPairs();
        private final double[] expected = new double[N];
        private double gamma = 1;
        private double worstError;

        @Override
        public void begin(Point point, double[] direction) {
            pairs.clear();
            gamma = 1;
            rule.begin(point, direction);
        }

        @Override
        public void next(Step step, double[] direction) {
            rule.next(step, direction);
            double[] y = step.gradientChange();
            double sy = Vectors.dot(step.displacement(), y);
            if (BfgsPairs.isUsable(sy)) {
                if (pairs.size() == MEMORY) {
                    pairs.dropOldest();
                }
                pairs.add(step.displacement(), y, sy);
                gamma = sy / Vectors.dot(y, y);
            }
            Vectors.scale(-1, step.gradient(), expected);
            pairs.multiply(expected, q -> Vectors.scale(gamma, q, q));
            assertEquals(Vectors.dot(step.gradient(), direction), rule.knownSlope());
            worstError = Math.max(worstError, Vectors.maxDistance(expected, direction) / Vectors.maxNorm(expected));
        }
    }

    private static Outcome assertAccurate(Problem problem, String search, int iterations, double tolerance) {
        ComparedLbfgs compared = new ComparedLbfgs();
        LineSearch[] made = new LineSearch[1];
        BuiltIns.CATALOG
                .solver(Spec.parse("lbfgs"), Optional.of(Spec.parse(search)), N)
                .create(lineSearch -> made[0] = lineSearch);
        Outcome outcome = new Referee(
                        StoppingRules.DEFAULT.withMaxIterations(iterations).withGradientTolerance(0))
                .run(new DescentSolver(compared, made[0]), problem);
        assertNotEquals(Reason.ERROR, outcome.reason(), outcome.message());
        assertTrue(compared.worstError > 0, "the form on inner products was not used");
        assertTrue(compared.worstError < tolerance, "relative error " + compared.worstError);
        return outcome;
    }

    /** ½ Σ a_i x_i², with the a_i spread evenly over so many decades. */
    private static Problem quadratic(double decades, double scale) {
        double[] a = new double[N];
        Arrays.setAll(a, i -> scale * StrictMath.pow(10, -decades * i / N));
        UnaryOperator<double[]> gradient = x -> {
            double[] g = new double[N];
            Arrays.setAll(g, i -> a[i] * x[i]);
            return g;
        };
        return new TestProblem(
                x -> Vectors.dot(x, gradient.apply(x)) / 2,
                gradient,
                new Random(1).doubles(N, -1, 1).toArray());
    }

    @ParameterizedTest
    @CsvSource({"4, 1", "12, 1e12", "16, 1e-60"})
    void onIllConditionedQuadratics(double decades, double scale) {
        assertAccurate(quadratic(decades, scale), "more-thuente first=natural", 200, 1e-12);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "extended-rosenbrock",
                "extended-powell-singular",
                "discrete-boundary-value",
                "penalty-1",
                "variably-dimensioned"
            })
    void onValleysAndSingularMinima(String id) {
        // Near a singular minimum the pairs are nearly dependent, and either form loses digits.
        assertAccurate(BuiltIns.problem(id, N), "more-thuente first=natural", 100, 1e-7);
    }

    @Test
    void whenStepsBarelyChangeTheGradient() {
        assertAccurate(quadratic(4, 1), "fixed step=1e-9", 30, 1e-12);
    }

    @Test
    void acrossUpdatesThatAreLeftOut() {
        TestProblem waves = new TestProblem(
                x -> Arrays.stream(x).map(StrictMath::cos).sum(),
                x -> Arrays.stream(x).map(t -> -StrictMath.sin(t)).toArray(),
                new Random(2).doubles(N, 0, 0.3).toArray());
        assertTrue(assertAccurate(waves, "armijo", 20, 1e-12).counts().get(Count.SKIPPED_UPDATES) > 0);
    }
}
