package org.talweg.solvers.tests.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talweg.core.problem.Problem;
import org.talweg.core.run.Count;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;
import org.talweg.core.run.StoppingRules;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.CutestProblems;
import org.talweg.testing.DataSet;
import org.talweg.testing.NeedsData;
import org.talweg.testing.ReferenceRow;

/**
 * The figures for the default solver in the README and docs/performance.md, by the method of
 * releng/benchmarks/evaluations. Runs have the same bits on every machine, so the figures are exact: a change that
 * moves one must also correct those pages.
 */
@NeedsData(DataSet.CUTEST)
class CutestEvaluationsTest {
    private static final int BUDGET = 5000;
    /** The cost of each problem that is solved, by its name. */
    private static final Map<String, Long> COSTS = new HashMap<>();

    @BeforeAll
    static void runTheDefaultSolver() {
        StoppingRules rules = StoppingRules.DEFAULT.withGradientTolerance(1e-6).withMaxEvaluations(BUDGET);
        for (ReferenceRow row : CutestProblems.sciPyBaseline().rows()) {
            String name = row.text("problem");
            Problem problem = CutestProblems.problem(CutestProblems.referenceSpec(name));
            assertEquals(row.integer("n"), problem.dimension(), name);
            Outcome outcome = BuiltIns.solve("auto", problem, rules);
            long cost = outcome.counts().evaluations() + outcome.counts().get(Count.HESSIAN_PRODUCTS);
            if (outcome.reason() == Reason.SMALL_GRADIENT && cost <= BUDGET) {
                COSTS.put(name, cost);
            }
        }
    }

    @Test
    void itSolves139Of149Problems() {
        assertEquals(149, CutestProblems.sciPyBaseline().rows().size());
        assertEquals(139, COSTS.size());
    }

    /** The ratio is the geometric mean of our cost over SciPy's, on the problems that both solve. */
    @ParameterizedTest
    @CsvSource({"bfgs, 125, 0.684", "l-bfgs-b, 117, 0.757", "cg, 101, 0.335"})
    void itNeedsFewerEvaluationsThanSciPy(String method, int solvedBySciPy, double ratio) {
        List<ReferenceRow> solved = CutestProblems.sciPyBaseline().rows().stream()
                .filter(row -> !row.text(method).isEmpty())
                .toList();
        assertEquals(solvedBySciPy, solved.size());
        double meanLog = solved.stream()
                .filter(row -> COSTS.containsKey(row.text("problem")))
                .mapToDouble(row -> StrictMath.log(COSTS.get(row.text("problem")) / row.number(method)))
                .average()
                .orElseThrow();
        assertEquals(ratio, StrictMath.exp(meanLog), 0.0005);
    }
}
