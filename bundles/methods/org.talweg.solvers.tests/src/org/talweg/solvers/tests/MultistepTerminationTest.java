package org.talweg.solvers.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.core.InputException;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Problem;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.TestProblem;

/** Which multi-step, preconditioned and three-term methods end a quadratic in n steps, and what they refuse. */
class MultistepTerminationTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "cg-multistep",
                "cg-vm-interleaved",
                "bfgs-wei",
                "bfgs-yuan-wei",
                "pcg-retards",
                "pcg-sampling m=1",
                "cg-pb-reset",
                "cg-zxw3",
                "cg-altae3",
                "cg-sharif3"
            })
    void exactSearchesOnAQuadraticGiveTheIteratesOfLinearCg(String method) {
        for (int seed = 0; seed < 14; seed++) {
            Problem problem = TestProblem.quadratic(2 + seed % 7, seed);
            int n = problem.dimension();
            List<double[]> linear = Methods.iterates("cg-fr / near-exact", problem, n);
            List<double[]> actual = Methods.iterates(method + " / near-exact", problem, n);
            for (int k = 1; k <= n; k++) {
                assertArrayEquals(k < n ? linear.get(k) : new double[n], actual.get(k), 1e-8, "seed " + seed);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"two-step-a1", "two-step-c1", "two-step-c2", "two-step-c3", "pcg-sampling m=2"})
    void theseDoNotEndAQuadraticInNSteps(String method) {
        for (int seed = 0; seed < 5; seed++) {
            Trajectory path = Trajectory.of(method + " / near-exact", TestProblem.quadratic(8, seed), 8);
            assertTrue(Vectors.norm(path.g(8)) > 1e-6, "seed " + seed);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "two-step-c1 sign=0, sign must be",
        "cg-sharif3 gamma_min=300, gamma_max = 200",
        "cg-zxw3 / sharif-cubic phi1=0.95, phi2 = 0.9"
    })
    void settingsThatDoNotFitAreNamed(String method, String expected) {
        String message = assertThrows(InputException.class, () -> BuiltIns.solver(method, 2))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }
}
