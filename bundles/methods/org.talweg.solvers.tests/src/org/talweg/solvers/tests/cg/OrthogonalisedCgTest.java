package org.talweg.solvers.tests.cg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.core.math.Vectors.dot;
import static org.talweg.solvers.tests.Trajectory.cosine;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.core.run.Count;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.StoppingRules;
import org.talweg.solvers.cg.multistep.OrthogonalGradients;
import org.talweg.solvers.quasinewton.InverseHessian;
import org.talweg.solvers.tests.SampleProblems;
import org.talweg.solvers.tests.Trajectory;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.TestProblem;

/** The claims of Al-Bayati and Ali. */
class OrthogonalisedCgTest {
    private static List<double[]> orthogonalised(Trajectory path, int count) {
        OrthogonalGradients gradients = new OrthogonalGradients(path.g(0).length);
        gradients.begin(path.g(0));
        List<double[]> u = new ArrayList<>(List.of(path.g(0)));
        for (int k = 1; k < count; k++) {
            gradients.add(path.g(k));
            u.add(gradients.latest().clone());
        }
        return u;
    }

    @Test
    void exactSearchesOnAQuadraticLeaveTheGradientsAsTheyAre() {
        for (int seed = 0; seed < 10; seed++) {
            Trajectory path = Trajectory.of("cg-multistep / near-exact", TestProblem.quadratic(7, seed), 7);
            List<double[]> u = orthogonalised(path, 7);
            for (int k = 0; k < 7; k++) {
                assertArrayEquals(path.g(k), u.get(k), 1e-8);
            }
        }
    }

    @Test
    void onAnyFunctionTheFirstThreeAreOrthogonalAndEachDirectionIsOrthogonalToZ() {
        for (int seed = 0; seed < 10; seed++) {
            Trajectory path =
                    Trajectory.of("cg-multistep restarts=false / fixed step=0.05", SampleProblems.convex(8, seed), 6);
            List<double[]> u = orthogonalised(path, 6);
            for (int k = 0; k < 3; k++) {
                assertEquals(0, cosine(u.get(k), u.get((k + 1) % 3)), 1e-10);
            }
            for (int k = 1; k < 6; k++) {
                assertEquals(0, cosine(path.s(k), Trajectory.combine(1, u.get(k), -1, u.get(k - 1))), 1e-9);
            }
        }
    }

    /** Each direction is −Hg, and H itself is rebuilt here from the formula of the update. */
    @ParameterizedTest
    @ValueSource(strings = {"cg-vm-interleaved switch=0", "pcg-sampling period=1"})
    void theSelfScalingUpdateMapsYToAMultipleOfSAndStaysPositiveDefinite(String method) {
        for (int seed = 0; seed < 10; seed++) {
            Trajectory path = Trajectory.of(method + " / fixed step=0.05", SampleProblems.convex(5, seed), 9);
            InverseHessian h = new InverseHessian(5);
            double[] u = new double[5];
            for (int k = 0; k < 8; k++) {
                double[] s = path.s(k);
                double[] y = path.y(k);
                h.multiply(y, u);
                assertTrue(dot(y, u) > 0 && dot(path.s(k + 1), path.g(k + 1)) < 0);
                double scale = dot(y, u) / dot(s, y);
                assertEquals(-0.05 * scale * dot(path.g(k + 1), s), dot(path.s(k + 1), y), 1e-10);
                h.updateBroyden(1, s, y, u);
                h.addRankOne((scale - 1) / dot(s, y), s);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "cg-multistep, 1",
        "cg-multistep restarts=false, 0",
        "cg-vm-interleaved, 4",
        "cg-vm-interleaved switch=0.5, 1"
    })
    void countsItsCyclesOnTheProbe(String method, int restarts) {
        Outcome outcome = BuiltIns.solve(
                method + " / fixed step=0.2", BuiltIns.problem("probe"), StoppingRules.DEFAULT.withMaxIterations(5));
        assertEquals(restarts, outcome.counts().get(Count.RESTARTS));
    }
}
