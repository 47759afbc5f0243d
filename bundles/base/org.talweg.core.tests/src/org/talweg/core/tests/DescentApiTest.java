package org.talweg.core.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;
import static org.talweg.core.math.Vectors.dot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.talweg.core.Parameters;
import org.talweg.core.descent.ConjugateGradient;
import org.talweg.core.descent.DescentSolver;
import org.talweg.core.descent.DirectionRule;
import org.talweg.core.descent.Step;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Gradient;
import org.talweg.core.problem.Inexact;
import org.talweg.core.problem.Problem;
import org.talweg.core.run.Count;
import org.talweg.core.run.Counts;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Point;
import org.talweg.core.run.Referee;
import org.talweg.core.run.Run;
import org.talweg.core.run.StoppingRules;
import org.talweg.core.search.LineSearch;
import org.talweg.core.search.SearchResult;
import org.talweg.core.search.Trial;
import org.talweg.linesearch.FixedStep;
import org.talweg.linesearch.MoreThuente;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.ReferenceTable;
import org.talweg.testing.TestProblem;

/** The needs of the most demanding published methods, each met through the public API alone. */
class DescentApiTest {
    private static final StoppingRules FIVE_STEPS = StoppingRules.DEFAULT.withMaxIterations(5);

    private static Outcome run(DirectionRule rule, LineSearch search, Problem problem, StoppingRules rules) {
        return new Referee(rules).run(new DescentSolver(rule, search), problem);
    }

    private static LineSearch moreThuente(double c2) {
        return new MoreThuente(Parameters.NONE
                .with("c1", 1e-4)
                .with("c2", c2)
                .with("noise", 0.0)
                .with("first", "natural")
                .with("max-trials", 60));
    }

    private static double[] checkValue(String paper) {
        return ReferenceTable.read(DescentApiTest.class, "probe-iterates.csv")
                .row("paper", paper)
                .vector("x5");
    }

    /** Al-Bayati, Abbo and Abdalah (2004): β needs the gradient at one more point. */
    @Test
    void aRuleCanEvaluateAnExtraGradient() {
        DirectionRule hybrid = new DirectionRule() {
            private Point near;

            @Override
            public void prepare(Run run) {
                near = run.newPoint();
            }

            @Override
            public void next(Step step, double[] p) {
                double[] g = step.gradient();
                double[] previous = step.previousGradient();
                Vectors.combine(1, step.direction(), -dot(g, step.direction()) / dot(g, g), g, p);
                double beta = dot(g, g) / dot(previous, previous);
                if (beta > 1) {
                    near.moveTo(step.point(), -Math.min(1, 1e-8 / Vectors.norm(p)), p);
                    double[] h = near.gradient();
                    double[] change = new double[g.length];
                    Vectors.subtract(g, h, change);
                    double other = dot(g, change) / dot(h, previous);
                    beta = other > 0 && other <= beta - Math.sqrt(beta) ? other : beta;
                }
                Vectors.combine(-1, g, beta, p, p);
            }
        };
        Outcome outcome = run(hybrid, line -> SearchResult.found(0.6), BuiltIns.problem("probe"), FIVE_STEPS);
        assertArrayEquals(checkValue("al-bayati-2004"), outcome.lastIterate().x(), 1e-9);
        assertTrue(outcome.counts().get(Count.GRADIENT_EVALUATIONS) >= 6 + 2);
    }

    /** Zhou (2015): the objective is given a tolerance that shrinks from iterate to iterate. */
    @Test
    void aRuleAndItsSearchCanPassTolerances() {
        DirectionRule threeTerm = new DirectionRule() {
            @Override
            public double tolerance(long k) {
                return Math.scalb(0.5, (int) -k);
            }

            @Override
            public void next(Step step, double[] next) {
                double[] g = step.gradient();
                double[] y = step.gradientChange();
                double divisor =
                        Math.max(dot(step.direction(), y), dot(step.previousGradient(), step.previousGradient()));
                Vectors.combine(-1, g, dot(g, y) / divisor, step.direction(), next);
                Vectors.addScaled(-dot(g, step.direction()) / divisor, y, next);
            }
        };
        LineSearch backtracking = line -> {
            double squares = line.directionNorm() * line.directionNorm();
            double alpha = -line.origin().slope() / squares;
            while (line.value(alpha, line.tolerance() / 2)
                    > line.origin().value() - 0.1 * alpha * alpha * squares + 2 * line.tolerance()) {
                alpha /= 2;
            }
            return SearchResult.found(alpha);
        };
        assertArrayEquals(
                checkValue("zhou-2015"),
                run(threeTerm, backtracking, new ProbeWithErrors(), FIVE_STEPS)
                        .lastIterate()
                        .x(),
                1e-9);

        Outcome outcome = run(threeTerm, backtracking, new ProbeWithErrors(), StoppingRules.DEFAULT);
        double[] trueGradient = new double[6];
        ((Gradient) BuiltIns.problem("probe")).valueAndGradient(outcome.best().x(), trueGradient);
        assertTrue(outcome.converged() && Vectors.maxNorm(trueGradient) <= 1e-6, outcome.message());
    }

    private static final class ProbeWithErrors extends TestProblem implements Inexact {
        private static final Problem EXACT = BuiltIns.problem("probe");

        ProbeWithErrors() {
            super(x -> fail("asked for full accuracy"), x -> x, EXACT.start());
        }

        @Override
        public double valueAndGradient(double[] x, double tolerance, double[] gradient) {
            double value = ((Gradient) EXACT).valueAndGradient(x, gradient);
            Arrays.setAll(gradient, i -> gradient[i] + tolerance * StrictMath.cos(x[i]) / Math.sqrt(6));
            return value + tolerance * StrictMath.sin(Arrays.stream(x).sum());
        }
    }

    /** Buckley (1978): the search must also make the next direction downhill. */
    @Test
    void aRuleCanAddAConditionToTheSearch() {
        Predicate<Step> condition = step -> {
            double[] g = step.gradient();
            double beta = dot(g, step.gradientChange()) / dot(step.previousGradient(), step.previousGradient());
            return beta * dot(step.direction(), g) < 0.2 * dot(g, g);
        };
        for (boolean enforced : new boolean[] {true, false}) {
            List<Boolean> held = new ArrayList<>();
            DirectionRule plain = new ConjugateGradient(
                    step -> dot(step.gradient(), step.gradientChange())
                            / dot(step.previousGradient(), step.previousGradient()),
                    0,
                    false);
            DirectionRule rule = new DirectionRule() {
                @Override
                public boolean admits(Step candidate) {
                    return !enforced || condition.test(candidate);
                }

                @Override
                public void next(Step step, double[] direction) {
                    held.add(condition.test(step));
                    plain.next(step, direction);
                }
            };
            assertTrue(run(rule, moreThuente(0.9), BuiltIns.problem("rosenbrock"), StoppingRules.DEFAULT)
                    .converged());
            assertEquals(enforced, !held.contains(false));
        }
    }

    /** Oren (1973): a step rule of its own that falls back on a full search, and counts when it does. */
    @Test
    void aStepRuleCanWrapAnotherSearch() {
        LineSearch full = moreThuente(0.1);
        LineSearch unitFirst = line -> {
            Trial unit = line.trial(1);
            if (unit.slope() > line.origin().slope() && unit.decreasesEnough(line.origin(), 0.2)) {
                return SearchResult.found(1);
            }
            line.tally("full searches");
            return full.search(line);
        };
        // On x² the unit step along −g lands on −x, and a search is needed; on x²/4 it never is.
        DirectionRule steepest = (step, direction) -> step.restart(direction);
        assertEquals(
                Map.of("full searches", 1L),
                run(steepest, unitFirst, TestProblem.of(x -> x * x, x -> 2 * x, 3), FIVE_STEPS)
                        .counts()
                        .tallies());
        Counts easy = run(steepest, unitFirst, TestProblem.of(x -> x * x / 4, x -> x / 2, 3), FIVE_STEPS)
                .counts();
        assertEquals(Map.of(), easy.tallies());
        assertEquals(6, easy.evaluations());
    }

    @Test
    void aStepShowsValuesLengthsAndCycles() {
        List<String> seen = new ArrayList<>();
        DirectionRule recorder = (step, direction) -> {
            seen.add(step.index() + ": " + step.previousValue() + " " + step.value() + " " + step.alpha() + " "
                    + step.displacement()[0] + " " + step.gradientChange()[0] + " " + step.stepsSinceRestart());
            Vectors.scale(-1, step.gradient(), direction);
            if (step.index() == 1) {
                step.countRestart();
            }
        };
        run(
                recorder,
                line -> SearchResult.found(0.25),
                TestProblem.of(x -> x * x, x -> 2 * x, 8),
                StoppingRules.DEFAULT.withMaxIterations(4));
        assertEquals(
                List.of("0: 64.0 16.0 0.25 -4.0 -8.0 1", "1: 16.0 4.0 0.25 -2.0 -4.0 2", "2: 4.0 1.0 0.25 -1.0 -2.0 1"),
                seen);
    }

    @Test
    void fixedTakesAnUphillDirectionAndTheBestPointIsKept() {
        DirectionRule uphill = (step, direction) -> Vectors.copy(step.gradient(), direction);
        Outcome outcome = run(
                uphill,
                new FixedStep(Parameters.NONE.with("step", 0.25)),
                TestProblem.of(x -> x * x, x -> 2 * x, 8),
                StoppingRules.DEFAULT.withMaxIterations(3));
        assertArrayEquals(new double[] {9}, outcome.lastIterate().x());
        assertArrayEquals(new double[] {4}, outcome.best().x());
    }
}
