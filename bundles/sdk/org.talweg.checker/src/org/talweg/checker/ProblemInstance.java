package org.talweg.checker;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.talweg.core.Numbers;
import org.talweg.core.problem.Gradient;
import org.talweg.core.problem.Hessian;
import org.talweg.core.problem.HessianProduct;
import org.talweg.core.problem.Jacobian;
import org.talweg.core.problem.Problem;
import org.talweg.core.problem.Residuals;

/**
 * One instance of a problem. It is given copies of its arguments, so that changes to them show, and prefilled result
 * arrays, so that unwritten elements show.
 */
final class ProblemInstance {
    /** A matrix with more entries is not asked for. */
    private static final long MOST_ENTRIES = 4_000_000;

    private final Problem problem;
    private final int n;
    private final ActivityMonitor monitor;
    private final Map<String, double[]> points = new LinkedHashMap<>();

    /**
     * Something that the problem computes.
     *
     * @param method the name of the method that does so
     * @param length how many numbers it has
     * @param writer writes them, at the first array, into the second
     */
    record Output(String method, int length, BiConsumer<double[], double[]> writer) {}

    ProblemInstance(Problem problem, int n, ActivityMonitor monitor) {
        this.problem = problem;
        this.n = n;
        this.monitor = monitor;
    }

    Problem problem() {
        return problem;
    }

    int size() {
        return n;
    }

    double[] start() {
        double[] start = problem.start();
        if (problem.dimension() != n || start.length != n) {
            throw CheckFailure.fault(
                    "",
                    "it is declared with n = " + n + ", but dimension() is " + problem.dimension() + " and start() has "
                            + Numbers.count(start.length, "number"));
        }
        return start.clone();
    }

    /** The start and points near it, by the names that messages give them. A start often hides terms that are 0. */
    Map<String, double[]> points() {
        if (!points.isEmpty()) {
            return points;
        }
        points.put("at the start (n = " + n + ")", start());
        Random random = new Random(n);
        for (double spread : new double[] {0.1, 0.5}) {
            double[] x = Arrays.stream(start())
                    .map(each -> each + spread * (Math.abs(each) + 0.1) * random.nextDouble(-1, 1))
                    .toArray();
            String shown = Arrays.stream(x)
                    .limit(4)
                    .mapToObj(each -> Numbers.rounded(each, 6))
                    .collect(Collectors.joining(", "));
            points.put("at x = (" + shown + (n > 4 ? ", …) with n = " + n : ")"), x);
        }
        points.values().removeIf(x -> !Double.isFinite(at(value(), x)[0]));
        return points;
    }

    double[] at(Output output, double[] x) {
        return at(output, x, 0);
    }

    /** The output at x, written into an array that held {@code stale} everywhere. */
    double[] at(Output output, double[] x, double stale) {
        monitor.recordProgress();
        double[] given = x.clone();
        double[] result = new double[output.length()];
        Arrays.fill(result, stale);
        output.writer().accept(given, result);
        requireUnchanged(given, x, output.method() + " changed the x that it was given");
        return result;
    }

    List<Output> outputs() {
        return Stream.of(
                        Optional.of(value()),
                        valueWithGradient(),
                        gradient(),
                        hessian(),
                        product(),
                        residuals(),
                        jacobian())
                .flatMap(Optional::stream)
                .toList();
    }

    Output value() {
        return new Output("value", 1, (x, out) -> out[0] = problem.value(x));
    }

    Optional<Output> valueWithGradient() {
        return problem.ability(Gradient.class)
                .map(source -> new Output(
                        "valueAndGradient", 1, (x, out) -> out[0] = source.valueAndGradient(x, new double[n])));
    }

    Optional<Output> gradient() {
        return problem.ability(Gradient.class)
                .map(source -> new Output("valueAndGradient", n, source::valueAndGradient));
    }

    Optional<Output> hessian() {
        return problem.ability(Hessian.class)
                .filter(source -> (long) n * n <= MOST_ENTRIES)
                .map(source -> new Output("hessian", n * n, source::hessian));
    }

    /** The v of {@link #product}. */
    double[] multiplier() {
        return new Random(-n).doubles(n, -1, 1).toArray();
    }

    Optional<Output> product() {
        return problem.ability(HessianProduct.class)
                .map(source -> new Output("hessianTimes", n, (x, out) -> {
                    double[] v = multiplier();
                    source.hessianTimes(x, v, out);
                    requireUnchanged(v, multiplier(), "hessianTimes changed the v that it was given");
                }));
    }

    Optional<Output> residuals() {
        return problem.ability(Residuals.class)
                .map(source -> new Output("residuals", source.residualCount(), source::residuals));
    }

    Optional<Output> jacobian() {
        long entries = (long) n * residuals().map(Output::length).orElse(0);
        return problem.ability(Jacobian.class)
                .filter(source -> entries > 0 && entries <= MOST_ENTRIES)
                .map(source -> new Output("jacobian", (int) entries, source::jacobian));
    }

    private static void requireUnchanged(double[] given, double[] original, String otherwise) {
        if (!Arrays.equals(given, original)) {
            throw CheckFailure.fault("", otherwise + ". Work on a copy");
        }
    }
}
