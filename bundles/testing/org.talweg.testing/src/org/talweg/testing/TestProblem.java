package org.talweg.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Gradient;
import org.talweg.core.problem.Problem;

/** A problem made from two functions, which notes every call and whether any was at a point that is not finite. */
public class TestProblem implements Problem, Gradient {
    public final List<Double> valuesGiven = new ArrayList<>();
    public boolean calledAtNonFinite;

    private final ToDoubleFunction<double[]> function;
    private final UnaryOperator<double[]> derivative;
    private final double[] start;

    public TestProblem(ToDoubleFunction<double[]> function, UnaryOperator<double[]> derivative, double... start) {
        this.function = function;
        this.derivative = derivative;
        this.start = start;
    }

    public static TestProblem of(DoubleUnaryOperator f, DoubleUnaryOperator slope, double start) {
        return new TestProblem(x -> f.applyAsDouble(x[0]), x -> new double[] {slope.applyAsDouble(x[0])}, start);
    }

    /** scale · Rosenbrock + shift. */
    public static TestProblem rosenbrock(double scale, double shift) {
        return new TestProblem(
                x -> scale * rosenbrock(x) + shift,
                x -> Arrays.stream(rosenbrockGradient(x)).map(g -> scale * g).toArray(),
                -1.2,
                1);
    }

    public static double rosenbrock(double[] x) {
        return 100 * (x[1] - x[0] * x[0]) * (x[1] - x[0] * x[0]) + (1 - x[0]) * (1 - x[0]);
    }

    public static double[] rosenbrockGradient(double[] x) {
        return new double[] {-400 * x[0] * (x[1] - x[0] * x[0]) - 2 * (1 - x[0]), 200 * (x[1] - x[0] * x[0])};
    }

    /** ½ x·Ax with a random A = I + BᵀB/n, from a random start. */
    public static TestProblem quadratic(int n, long seed) {
        Random random = new Random(seed);
        double[] matrix = new double[n * n];
        for (int i = 0; i < n; i++) {
            double[] row = random.doubles(n, -2, 2).toArray();
            Vectors.addSymmetric(1.0 / n, 0, 0, row, row, matrix);
            matrix[i * n + i] += 1;
        }
        UnaryOperator<double[]> times = x -> {
            double[] product = new double[n];
            Vectors.multiply(matrix, x, product);
            return product;
        };
        return new TestProblem(
                x -> Vectors.dot(x, times.apply(x)) / 2,
                times,
                random.doubles(n, -3, 3).toArray());
    }

    public int calls() {
        return valuesGiven.size();
    }

    @Override
    public int dimension() {
        return start.length;
    }

    @Override
    public double[] start() {
        return start.clone();
    }

    @Override
    public double value(double[] x) {
        calledAtNonFinite |= !Vectors.isFinite(x);
        valuesGiven.add(function.applyAsDouble(x));
        return valuesGiven.getLast();
    }

    @Override
    public double valueAndGradient(double[] x, double[] gradient) {
        Vectors.copy(derivative.apply(x), gradient);
        return value(x);
    }
}
