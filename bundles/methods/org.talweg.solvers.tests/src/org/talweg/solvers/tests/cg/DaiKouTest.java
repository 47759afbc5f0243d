package org.talweg.solvers.tests.cg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.core.math.Vectors.dot;
import static org.talweg.solvers.tests.Trajectory.combine;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.talweg.solvers.tests.Methods;
import org.talweg.solvers.tests.SampleProblems;
import org.talweg.solvers.tests.Trajectory;

/** The conjugate gradient method of Dai and Kou. */
class DaiKouTest {
    @Test
    void exactSearchesOnAQuadraticGiveTheIteratesOfLinearCg() {
        Methods.assertIteratesOfLinearCg("cg-dk");
    }

    @Test
    void daiKouIsNearestToMemorylessBfgsUnlessItsBoundBinds() {
        int[] binds = new int[2];
        for (double step : new double[] {0.02, 0.25}) {
            Trajectory path = Trajectory.of("cg-dk / fixed step=" + step, SampleProblems.convex(6, 1), 12);
            for (int k = 0; k + 1 < path.steps(); k++) {
                double[] s = path.s(k);
                double[] y = path.y(k);
                double[] g = path.g(k + 1);
                double sy = dot(s, y);
                double tau = sy / dot(s, s);
                double alongS = dot(g, y) / sy - (tau + dot(y, y) / sy) * dot(g, s) / sy;
                // Perry and Shanno's direction is −g + alongS s + (g·s / s·y) y; project it onto −g + span(s).
                double nearest = alongS + dot(g, s) / dot(s, s);
                double bound = 0.5 * dot(g, s) / dot(s, s);
                binds[bound > nearest ? 1 : 0]++;
                assertArrayEquals(combine(-step, g, step * Math.max(nearest, bound), s), path.s(k + 1), 1e-10);
                assertTrue(dot(g, path.s(k + 1)) <= -0.5 * step * dot(g, g));
            }
        }
        assertTrue(binds[0] > 0 && binds[1] > 0, Arrays.toString(binds));
    }
}
