package org.talweg.checker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.talweg.core.problem.Gradient;
import org.talweg.core.problem.Problem;
import org.talweg.core.problem.ValuesOnly;

/**
 * A problem that methods are tried on.
 *
 * @param name what messages call it
 * @param problem the function
 * @param start where runs begin
 */
record SampleProblem(String name, Problem problem, double[] start) {
    SampleProblem(String name, Problem problem) {
        this(name, problem, problem.start());
    }

    static SampleProblem of(String name, DoubleUnaryOperator f, DoubleUnaryOperator slope, double start) {
        return new SampleProblem(
                name,
                new LambdaProblem(
                        x -> f.applyAsDouble(x[0]), x -> new double[] {slope.applyAsDouble(x[0])}, List.of(), start));
    }

    /** f = r², which a least-squares method can take too. */
    static SampleProblem square(String name, DoubleUnaryOperator r, DoubleUnaryOperator slope, double start) {
        return new SampleProblem(
                name,
                LambdaProblem.sumOfSquares(
                        List.of(x -> r.applyAsDouble(x[0])),
                        x -> new double[] {2 * r.applyAsDouble(x[0]) * slope.applyAsDouble(x[0])},
                        start));
    }

    /** root² · Rosenbrock. */
    static SampleProblem rosenbrock(String name, double root) {
        return new SampleProblem(
                name,
                LambdaProblem.sumOfSquares(
                        List.of(x -> root * 10 * (x[1] - x[0] * x[0]), x -> root * (1 - x[0])),
                        x -> new double[] {
                            root * root * (-400 * x[0] * (x[1] - x[0] * x[0]) - 2 * (1 - x[0])),
                            root * root * 200 * (x[1] - x[0] * x[0])
                        },
                        -1.2,
                        1));
    }

    static SampleProblem rosenbrock() {
        return rosenbrock("Rosenbrock's function", 1);
    }

    /** Σ (x_i/2 − x_{i+1}/5)². Its curvatures are distinct and below 1, so that even untested unit steps lower it. */
    static SampleProblem quadratic(int n) {
        List<ToDoubleFunction<double[]>> residuals = new ArrayList<>();
        IntStream.range(0, n).forEach(i -> residuals.add(x -> x[i] / 2 - (i + 1 < n ? x[i + 1] / 5 : 0)));
        UnaryOperator<double[]> gradient = x -> IntStream.range(0, n)
                .mapToDouble(i -> residuals.get(i).applyAsDouble(x)
                        - (i > 0 ? 0.4 * residuals.get(i - 1).applyAsDouble(x) : 0))
                .toArray();
        double[] start = new Random(n).doubles(n, -3, 3).toArray();
        return new SampleProblem(
                "a convex quadratic with n = " + n, LambdaProblem.sumOfSquares(residuals, gradient, start));
    }

    SampleProblem from(double... otherStart) {
        return new SampleProblem(name, problem, otherStart);
    }

    SampleProblem withoutDerivatives() {
        return new SampleProblem(name + " without derivatives", new ValuesOnly(problem), start);
    }

    /** This with f + shift, and with the gradient's components multiplied by the factors. */
    SampleProblem altered(String otherName, double shift, double... factors) {
        UnaryOperator<double[]> altered = x -> {
            double[] gradient = gradient(x);
            Arrays.setAll(gradient, i -> factors[i] * gradient[i]);
            return gradient;
        };
        return new SampleProblem(
                otherName, new LambdaProblem(x -> problem.value(x) + shift, altered, List.of(), start));
    }

    double[] gradient(double[] x) {
        double[] gradient = new double[x.length];
        problem.ability(Gradient.class).orElseThrow().valueAndGradient(x, gradient);
        return gradient;
    }

    String context() {
        return "on " + name;
    }
}
