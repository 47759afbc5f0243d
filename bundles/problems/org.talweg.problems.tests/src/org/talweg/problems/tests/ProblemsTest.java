package org.talweg.problems.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.talweg.catalog.Entry;
import org.talweg.catalog.Kind;
import org.talweg.catalog.Sizes;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Gradient;
import org.talweg.core.problem.Hessian;
import org.talweg.core.problem.HessianProduct;
import org.talweg.core.problem.Jacobian;
import org.talweg.core.problem.Problem;
import org.talweg.core.problem.Residuals;
import org.talweg.core.run.Referee;
import org.talweg.core.run.StoppingRules;
import org.talweg.problems.nonsmooth.MoreauEnvelope;
import org.talweg.testing.BuiltIns;

/** What holds of every problem in the catalogue that needs no file, whatever abilities it has. */
class ProblemsTest {
    private static final int LARGE = 72_000;
    /** Settings that reach code which the defaults do not. */
    private static final List<String> VARIANTS = List.of(
            "ones-plus-diagonal theta=0.1 start=ones transform=step",
            "ones-plus-diagonal transform=diagonal",
            "separable-penalty-1 epsilon=2");

    static List<String> specs() {
        return Stream.concat(BuiltIns.ids(Kind.PROBLEM).stream(), VARIANTS.stream())
                .toList();
    }

    private static Entry entry(String spec) {
        return BuiltIns.CATALOG.get(Kind.PROBLEM, spec.split(" ")[0]);
    }

    private static Sizes sizes(String spec) {
        return entry(spec).sizes().orElseThrow();
    }

    /** The problem at its standard size, and at each of the other sizes that it allows. */
    private static List<Problem> atSizes(String spec, int... others) {
        Sizes sizes = sizes(spec);
        return IntStream.concat(IntStream.of(sizes.standard()), IntStream.of(others))
                .distinct()
                .filter(sizes::allows)
                .mapToObj(n -> BuiltIns.problem(spec, n))
                .toList();
    }

    private static List<double[]> points(Problem problem) {
        Random random = new Random(5);
        return DoubleStream.of(0, 0.1, 0.1, 0.2)
                .mapToObj(spread -> Arrays.stream(problem.start())
                        .map(x -> x + spread * (Math.abs(x) + 0.01) * random.nextDouble(-1, 1))
                        .toArray())
                .toList();
    }

    /** Fourth-order central differences in x_j. */
    private static double[] differences(UnaryOperator<double[]> function, double[] x, int j, double h, int length) {
        double[] estimate = new double[length];
        for (int k : new int[] {-2, -1, 1, 2}) {
            double[] near = x.clone();
            near[j] += k * h;
            Vectors.addScaled((Math.abs(k) == 1 ? 8.0 * k : -k / 2.0) / (12 * h), function.apply(near), estimate);
        }
        return estimate;
    }

    /** Each column against differences, within their own rounding error and 1e-7 of the entry. */
    private static void assertDerivative(UnaryOperator<double[]> function, double[] x, double[] matrix, String what) {
        double[] values = function.apply(x);
        for (int j = 0; j < x.length; j++) {
            double h = 1e-4 * (Math.abs(x[j]) + 0.1);
            double[] estimate = differences(function, x, j, h, values.length);
            // Shorten the step if the function changes by more than 2 % within it.
            if (h * Vectors.maxNorm(estimate) > 0.02 * (1 + Vectors.maxNorm(values))) {
                h /= 10;
                estimate = differences(function, x, j, h, values.length);
            }
            for (int i = 0; i < values.length; i++) {
                double tolerance = 1e-7 * Math.abs(estimate[i]) + 50 * Math.ulp(1 + Math.abs(values[i])) / h;
                assertEquals(
                        estimate[i],
                        matrix[i * x.length + j],
                        tolerance,
                        what + " (" + i + ", " + j + ") at n = " + x.length);
            }
        }
    }

    /** An output array that shows any element which is left unwritten. */
    private static double[] unwritten(int length) {
        double[] array = new double[length];
        Arrays.fill(array, Double.NaN);
        return array;
    }

    private static double[] gradient(Problem problem, double[] x) {
        double[] gradient = unwritten(x.length);
        double[] given = x.clone();
        assertEquals(
                problem.value(given),
                problem.ability(Gradient.class).orElseThrow().valueAndGradient(given, gradient));
        assertArrayEquals(x, given);
        return gradient;
    }

    private static double[] residuals(Residuals source, double[] x) {
        double[] residuals = unwritten(source.residualCount());
        source.residuals(x, residuals);
        return residuals;
    }

    private static void assertSecondDerivatives(Problem problem, double[] x) {
        int n = x.length;
        problem.ability(Hessian.class).ifPresent(source -> {
            double[] hessian = unwritten(n * n);
            source.hessian(x, hessian);
            assertDerivative(at -> gradient(problem, at), x, hessian, "Hessian");
        });
        problem.ability(HessianProduct.class).ifPresent(source -> {
            double[] v = new Random(n).doubles(n, -1, 1).toArray();
            double[] product = unwritten(n);
            source.hessianTimes(x, v, product);
            assertDerivative(at -> new double[] {Vectors.dot(gradient(problem, at), v)}, x, product, "Hessian product");
        });
    }

    private static void assertResiduals(Problem problem, Residuals source, double[] x) {
        double[] r = residuals(source, x);
        assertEquals(Vectors.dot(r, r), problem.value(x), 1e-12 * Vectors.dot(r, r));
        problem.ability(Jacobian.class).ifPresent(exact -> {
            double[] jacobian = unwritten(r.length * x.length);
            exact.jacobian(x, jacobian);
            assertDerivative(at -> residuals(source, at), x, jacobian, "Jacobian");
        });
    }

    @ParameterizedTest
    @MethodSource("specs")
    void derivativesAgreeWithDifferences(String spec) {
        for (Problem problem : atSizes(spec, 1, 2, 3, 4, 13, 16)) {
            // The published start of exponential-penalty-1 overflows at all but the smallest sizes.
            if (problem.dimension() != sizes(spec).standard()
                    && problem.value(problem.start()) == Double.POSITIVE_INFINITY) {
                continue;
            }
            // An envelope's start is skipped: its curvature may jump there, which makes differences inaccurate.
            for (double[] x : points(problem).subList(problem instanceof MoreauEnvelope ? 1 : 0, 4)) {
                assertTrue(Double.isFinite(problem.value(x)));
                // A nonsmooth problem may have values only.
                if (problem.ability(Gradient.class).isPresent()) {
                    assertDerivative(at -> new double[] {problem.value(at)}, x, gradient(problem, x), "gradient");
                }
                problem.ability(Residuals.class).ifPresent(source -> assertResiduals(problem, source, x));
                assertSecondDerivatives(problem, x);
            }
        }
    }

    /** The lowest f from several starts, since the standard one leads some problems to a local minimum. */
    private static double lowest(String method, Problem problem) {
        Referee referee =
                new Referee(StoppingRules.DEFAULT.withGradientTolerance(1e-13).withMaxIterations(1000));
        return DoubleStream.of(1, -1, 0, 2)
                .mapToObj(scale ->
                        Arrays.stream(problem.start()).map(x -> scale * x).toArray())
                .mapToDouble(start -> referee.run(BuiltIns.solver(method, start.length), problem, start)
                        .best()
                        .value())
                .filter(Double::isFinite)
                .min()
                .orElseThrow();
    }

    /** A mistake in a formula or a table of data would move the minimum. */
    @ParameterizedTest
    @MethodSource("specs")
    void knownMinimaAreReached(String spec) {
        // The other collections have published minima, of six digits.
        double accuracy = List.of("andrei", "literature", "quadratic")
                        .contains(entry(spec).family())
                ? 1e-11
                : 1e-5;
        for (Problem problem : atSizes(spec, 1, 2, 4, 6, 10, 12)) {
            problem.knownMinimum().ifPresent(known -> {
                double tolerance = accuracy * Math.abs(known) + 1e-15;
                double lowest =
                        lowest(problem.ability(Residuals.class).isPresent() ? "levenberg-marquardt" : "auto", problem);
                if (lowest > known + tolerance) {
                    lowest = lowest("newton", problem);
                }
                assertEquals(known, lowest, tolerance, spec + " at n = " + problem.dimension());
            });
        }
    }

    static List<String> scalableSpecs() {
        // An evaluation of chebyquad costs n², and penalty-2 has constants exp(i/10) that overflow.
        return specs().stream()
                .filter(spec -> sizes(spec).allows(LARGE)
                        && !List.of("chebyquad", "penalty-2").contains(spec))
                .toList();
    }

    /** At this size an int product of two indices overflows, and no matrix fits in memory. */
    @ParameterizedTest
    @MethodSource("scalableSpecs")
    void largeSizesGiveValuesThatAgreeWithTheirGradients(String spec) {
        Problem problem = BuiltIns.problem(spec, LARGE);
        assertTrue(Vectors.isFinite(problem.start()));
        // Neighbours are kept apart, since extended-recipe has a pole where two meet.
        double[] x = new Random(3).doubles(LARGE, 0.2, 0.3).toArray();
        Arrays.setAll(x, i -> x[i] + 0.2 * (i % 3));
        double f = problem.value(x);
        assertTrue(Double.isFinite(f) && f >= problem.knownMinimum().orElse(f));

        problem.ability(Gradient.class).ifPresent(source -> {
            double[] g = gradient(problem, x);
            double[] d = Arrays.stream(g).map(Math::signum).toArray();
            double[] moved = new double[LARGE];
            double h = 1e-6;
            Vectors.combine(1, x, h, d, moved);
            double ahead = problem.value(moved);
            Vectors.combine(1, x, -h, d, moved);
            double slope = Vectors.dot(g, d);
            assertEquals(slope, (ahead - problem.value(moved)) / (2 * h), 1e-7 * slope + 4 * Math.ulp(f) / h);
        });
    }
}
