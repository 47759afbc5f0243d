package org.talweg.external.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.CutestProblems;
import org.talweg.testing.DataSet;
import org.talweg.testing.NeedsData;
import org.talweg.testing.ReferenceRow;
import org.talweg.testing.TestProblem;

class SciPyTest {
    /** The solver for each column of the baseline. */
    private static final Map<String, String> SOLVERS =
            Map.of("bfgs", "scipy-bfgs", "l-bfgs-b", "scipy-lbfgsb", "cg", "scipy-cg");

    /** The counts were made with SciPy 1.10.1 on Python translations of the same files. */
    @ParameterizedTest
    @ValueSource(strings = {"ROSENBR", "BEALE", "BRKMCC", "DENSCHNA", "DENSCHNB", "CUBE"})
    @NeedsData(DataSet.CUTEST)
    void theBridgeNeedsTheEvaluationsOfSciPyAlone(String name) {
        ReferenceRow row = CutestProblems.sciPyBaseline().row("problem", name);
        SOLVERS.forEach((column, solver) -> {
            Outcome outcome = BuiltIns.solve(solver, CutestProblems.problem(name));
            assertEquals(Reason.SMALL_GRADIENT, outcome.reason(), outcome.message());
            assertEquals(row.integer(column), outcome.counts().evaluations(), solver);
        });
    }

    @Test
    void nelderMeadConvergesOnlyAtAMinimum() {
        Outcome outcome = BuiltIns.solve("scipy-nelder-mead", BuiltIns.problem("rosenbrock"));
        assertEquals(Reason.SMALL_REGION, outcome.reason(), outcome.message());
        assertArrayEquals(new double[] {1, 1}, outcome.best().x(), 1e-7);
        // SciPy's first simplex is 5 % of x wide, which here is closed from the start.
        Outcome closed = BuiltIns.solve("scipy-nelder-mead", TestProblem.of(x -> (x - 1) * (x - 1), x -> 0, 1e-8));
        assertEquals(Reason.STALLED, closed.reason(), closed.message());
    }

    @Test
    void theMemoryReachesSciPy() {
        assertNotEquals(
                BuiltIns.solve("scipy-lbfgsb memory=1", BuiltIns.problem("wood"))
                        .counts()
                        .evaluations(),
                BuiltIns.solve("scipy-lbfgsb", BuiltIns.problem("wood"))
                        .counts()
                        .evaluations());
    }
}
