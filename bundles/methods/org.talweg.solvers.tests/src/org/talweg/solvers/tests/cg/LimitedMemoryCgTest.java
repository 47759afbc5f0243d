package org.talweg.solvers.tests.cg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.talweg.core.math.Vectors.dot;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.core.InputException;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;
import org.talweg.core.run.StoppingRules;
import org.talweg.solvers.cg.RecentSpan;
import org.talweg.solvers.tests.Methods;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.TestProblem;

/** The limited-memory conjugate gradient method, and the subspace of recent directions that it keeps. */
class LimitedMemoryCgTest {
    @ParameterizedTest
    @ValueSource(strings = {"cg-limited-memory", "cg-limited-memory memory=1"})
    void exactSearchesOnAQuadraticGiveTheIteratesOfLinearCg(String method) {
        Methods.assertIteratesOfLinearCg(method);
    }

    @Test
    void theSpanHoldsTheLatestDirectionsAndNoOthers() {
        Random random = new Random(1);
        RecentSpan span = new RecentSpan(4, 30);
        List<double[]> added = new ArrayList<>();
        double[] coordinates = new double[4];
        for (int k = 0; k < 40; k++) {
            added.add(random.doubles(30, -1, 1).toArray());
            span.add(added.getLast());
            for (int j = 0; j <= k; j++) {
                double[] projection = new double[30];
                span.project(added.get(j), coordinates);
                span.addTo(coordinates, projection);
                assertEquals(k - j < 4, Vectors.maxDistance(projection, added.get(j)) < 1e-12);
            }
        }
    }

    @Test
    void limitedMemoryCgRecoversTheOrthogonalityThatPlainCgLoses() {
        // A few huge eigenvalues keep coming back into the gradients of plain CG.
        UnaryOperator<double[]> gradient = x -> IntStream.range(0, 40)
                .mapToDouble(i -> (i < 6 ? StrictMath.pow(30, i + 1) : 1 + i / 40.0) * x[i])
                .toArray();
        double[] start = DoubleStream.generate(() -> 1).limit(40).toArray();
        Function<String, Outcome> run = method -> BuiltIns.solve(
                method,
                new TestProblem(x -> dot(x, gradient.apply(x)) / 2, gradient, start),
                StoppingRules.DEFAULT.withMaxIterations(150));
        assertEquals(Reason.SMALL_GRADIENT, run.apply("cg-limited-memory").reason());
        assertEquals(
                Reason.ITERATION_LIMIT, run.apply("cg-limited-memory memory=1").reason());
    }

    @Test
    void limitedMemoryCgIsLbfgsWhenItsMemorySpansEverything() {
        String search = " / more-thuente c2=0.9 first=unit";
        assertArrayEquals(
                Methods.iterates("lbfgs memory=11" + search, BuiltIns.problem("wood"), 20)
                        .getLast(),
                Methods.iterates("cg-limited-memory" + search, BuiltIns.problem("wood"), 20)
                        .getLast());
        assertThrows(InputException.class, () -> BuiltIns.solver("cg-limited-memory enter=0.5 leave=0.4", 20));
    }
}
