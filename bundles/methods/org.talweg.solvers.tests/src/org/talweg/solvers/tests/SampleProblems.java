package org.talweg.solvers.tests;

import static org.talweg.core.math.Vectors.dot;

import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.talweg.testing.TestProblem;

/** Small problems that the tests of several families share. */
public final class SampleProblems {
    private SampleProblems() {}

    /** A convex function of n variables that is far from quadratic, with a seeded shape and start. */
    public static TestProblem convex(int n, long seed) {
        TestProblem quadratic = TestProblem.quadratic(n, seed);
        return new TestProblem(
                x -> quadratic.value(x) + dot(x, x) * dot(x, x) / (8 * n),
                x -> {
                    double[] gradient = new double[n];
                    quadratic.valueAndGradient(x, gradient);
                    return Trajectory.combine(1, gradient, dot(x, x) / (2 * n), x);
                },
                quadratic.start());
    }

    /** ½ Σ λ_i x_i² from x = 1, with λ spread geometrically from 1 to the condition number. */
    public static TestProblem diagonalQuadratic(int n, double condition) {
        UnaryOperator<double[]> gradient = x -> IntStream.range(0, n)
                .mapToDouble(i -> StrictMath.pow(condition, i / (n - 1.0)) * x[i])
                .toArray();
        return new TestProblem(
                x -> dot(x, gradient.apply(x)) / 2,
                gradient,
                DoubleStream.generate(() -> 1).limit(n).toArray());
    }

    /** x − ln x from 30: a long step leaves the domain. */
    public static TestProblem withLogarithm() {
        return TestProblem.of(x -> x - StrictMath.log(x), x -> 1 - 1 / x, 30);
    }

    /** 2 cosh x from 50: a long step overflows. */
    public static TestProblem withExponentials() {
        return TestProblem.of(x -> 2 * StrictMath.cosh(x), x -> 2 * StrictMath.sinh(x), 50);
    }
}
