package org.talweg.solvers.tests.quasinewton;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.solvers.tests.quasinewton.MetricTrace.assertClose;
import static org.talweg.solvers.tests.quasinewton.MetricTrace.scaled;
import static org.talweg.solvers.tests.quasinewton.MetricTrace.sum;
import static org.talweg.solvers.tests.quasinewton.MetricTrace.times;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.core.Parameters;
import org.talweg.core.problem.Problem;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.StoppingRules;
import org.talweg.solvers.quasinewton.variablemetric.LdlBfgs;
import org.talweg.solvers.quasinewton.variablemetric.ProjectedBfgs;
import org.talweg.solvers.tests.SampleProblems;
import org.talweg.solvers.tests.quasinewton.MetricTrace.Update;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.ReferenceRow;
import org.talweg.testing.ReferenceTable;
import org.talweg.testing.TestProblem;

/** Shanno and Phua's factored, projected and dogleg forms of BFGS. */
class ShannoPhuaTest {
    private static final StoppingRules PAPER = StoppingRules.DEFAULT.withGradientTolerance(1e-5);

    private static ProjectedBfgs projected(boolean scale) {
        return new ProjectedBfgs(Parameters.NONE.with("scale", scale).with("eps", 1e-10));
    }

    private static long evaluations(String method, Problem problem) {
        Outcome outcome = BuiltIns.solve(method, problem, PAPER);
        assertTrue(outcome.converged(), outcome.message());
        return outcome.counts().evaluations();
    }

    static List<ReferenceRow> doglegRuns() {
        List<ReferenceRow> rows = ReferenceTable.read(ShannoPhuaTest.class, "shanno-1978-dogleg.csv")
                .rows();
        assertEquals(2, rows.size());
        return rows;
    }

    @ParameterizedTest
    @MethodSource("doglegRuns")
    void theDoglegMeetsItsCheckValues(ReferenceRow row) {
        Outcome outcome = BuiltIns.solve(
                "bfgs-dogleg radius=" + row.text("radius"),
                BuiltIns.problem(row.text("problem")),
                PAPER.withMaxEvaluations(1 + row.integer("trials")));
        assertArrayEquals(row.vector("x"), outcome.lastIterate().x(), 1e-9);
        assertEquals(row.integer("accepted"), outcome.counts().iterations());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-300, 1e-8, 1, 1e300})
    void theDoglegCopesWithAnyFirstRadiusAndScale(double radius) {
        for (TestProblem problem : List.of(
                SampleProblems.withLogarithm(),
                SampleProblems.withExponentials(),
                TestProblem.rosenbrock(1, 1e8),
                TestProblem.rosenbrock(1e6, 0))) {
            Outcome outcome = BuiltIns.solve("bfgs-dogleg radius=" + radius, problem);
            assertTrue(outcome.converged(), outcome.message());
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aProjectedUpdateKeepsTheSecantEquationAndTheImageOfU(boolean scale) {
        for (int seed = 0; seed < 20; seed++) {
            ProjectedBfgs rule = projected(scale);
            Update last = MetricTrace.of(rule, MetricTrace.randomSteps(seed), BuiltIns.problem("probe"), 1 + seed % 5)
                    .getLast();
            assertClose(last.s(), times(last.after(), last.y()), 1e-9);
            assertClose(rule.carried(), times(last.after(), rule.carriedImage()), 1e-9);
        }
    }

    @Test
    void projectionsFindTheInverseHessianWithoutExactSearches() {
        Update sixth = MetricTrace.of(
                        projected(false), MetricTrace.fixed(0.2), BuiltIns.problem("diagonal-quadratic", 6), 6)
                .get(5);
        assertClose(scaled(-1, sum(1, sixth.x(), 1, sixth.s())), sixth.nextDirection(), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"4, 5", "6, 8", "8, 12", "10, 14", "20, 24", "40, 37"})
    void projectionsTakeTheKnownStepsOnTheDiagonalQuadratic(int n, int steps) {
        Outcome outcome = BuiltIns.solve("bfgs-projected", BuiltIns.problem("diagonal-quadratic", n), PAPER);
        assertEquals(steps, outcome.counts().iterations());
    }

    @Test
    void initialScalingMakesTheCostIndependentOfSize() {
        Problem small = BuiltIns.problem("rosenbrock");
        Problem large = BuiltIns.problem("extended-rosenbrock", 20);
        // A first trial of length 1 would itself depend on n.
        String search = " / more-thuente first=unit";
        assertEquals(evaluations("bfgs-scaled" + search, small), evaluations("bfgs-scaled" + search, large));
        assertTrue(evaluations("bfgs" + search, large) > 2 * evaluations("bfgs" + search, small));
    }

    @Test
    void theFactorsStayDefiniteWhenRoundingCancelsAPivot() {
        // The update takes B from 1 to 1e-20, which 1 + 1e-20 − 1 cannot show.
        List<Update> updates = MetricTrace.of(
                new LdlBfgs(Parameters.NONE.with("scale", false).with("b0", "1")),
                MetricTrace.fixed(1e19),
                TestProblem.of(x -> 1e-20 * x * x / 2, x -> 1e-20 * x, 1),
                PAPER.withGradientTolerance(0).withMaxIterations(2));
        double b = updates.getFirst().after().get(0);
        assertTrue(b > 0 && b < 1e-15, "B = " + b);
    }
}
