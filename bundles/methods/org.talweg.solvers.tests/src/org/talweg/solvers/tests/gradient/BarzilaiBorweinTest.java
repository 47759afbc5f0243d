package org.talweg.solvers.tests.gradient;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.core.math.Vectors.norm;
import static org.talweg.solvers.tests.Trajectory.combine;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.core.run.Outcome;
import org.talweg.solvers.tests.SampleProblems;
import org.talweg.solvers.tests.Trajectory;
import org.talweg.testing.BuiltIns;

/** The two step lengths of Barzilai and Borwein. */
class BarzilaiBorweinTest {
    @ParameterizedTest
    @ValueSource(strings = {"long", "short"})
    void barzilaiBorweinFitsTheSecantEquationAndFarOutrunsSteepestDescent(String variant) {
        String method = "barzilai-borwein variant=" + variant;
        Trajectory path = Trajectory.of(method + " / fixed step=1", SampleProblems.diagonalQuadratic(5, 1.9), 6);
        for (int k = 0; k + 1 < path.steps(); k++) {
            double lambda = norm(path.s(k + 1)) / norm(path.g(k + 1));
            assertEquals(-1, Trajectory.cosine(path.s(k + 1), path.g(k + 1)), 1e-12);
            // The normal equation of either least-squares fit.
            double[] miss = combine(1, path.s(k), -lambda, path.y(k));
            assertEquals(0, Trajectory.cosine(miss, "long".equals(variant) ? path.s(k) : path.y(k)), 1e-8);
        }
        Outcome outcome = BuiltIns.solve(method, SampleProblems.diagonalQuadratic(20, 1000));
        assertTrue(outcome.converged());
        assertTrue(5 * outcome.counts().iterations()
                < BuiltIns.solve("steepest-descent", SampleProblems.diagonalQuadratic(20, 1000))
                        .counts()
                        .iterations());
    }
}
