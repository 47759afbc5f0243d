package org.talweg.solvers.tests.trustregion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.core.math.Vectors.norm;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;
import org.talweg.solvers.tests.SampleProblems;
import org.talweg.solvers.tests.Trajectory;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.TestProblem;

/** The radius of the trust-region methods, and the model of trust-sr1. */
class TrustRegionTest {
    @ParameterizedTest
    @ValueSource(strings = {"trust-steihaug", "trust-sr1"})
    void theRadiusBoundsEachStepAndDoublesWhileTheModelHolds(String id) {
        Trajectory path = Trajectory.of(id + " radius=0.001", SampleProblems.diagonalQuadratic(4, 10), 6);
        for (int k = 0; k < 6; k++) {
            assertEquals(0.001 * (1 << k), norm(path.s(k)), 1e-12);
        }
        Outcome outcome = BuiltIns.solve(id + " radius=1000", TestProblem.rosenbrock(1, 1e8));
        assertEquals(Reason.SMALL_GRADIENT, outcome.reason());
        assertTrue(outcome.counts().tallies().get("rejected steps") > 0);
    }

    @Test
    void sr1KnowsAQuadraticAfterNTrialsWhetherTakenOrNot() {
        for (int n = 2; n < 7; n++) {
            Outcome outcome = BuiltIns.solve("trust-sr1 radius=1e6", TestProblem.quadratic(n, n));
            assertEquals(Reason.SMALL_GRADIENT, outcome.reason());
            assertTrue(outcome.counts().evaluations() <= n + 2, outcome.message());
        }
    }
}
