package org.talweg.checker;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.talweg.checker.ProblemInstance.Output;
import org.talweg.core.Numbers;
import org.talweg.core.check.GradientCheck;
import org.talweg.core.math.Vectors;

/** Compares each derivative that a problem gives with differences of what it is the derivative of. */
final class DerivativeChecks {
    /** With more variables, those at both ends and a sample of the rest are moved. */
    private static final int MOST_VARIABLES = 120;

    private static final int AT_EACH_END = 20;

    private final ProblemUnderTest subject;
    private boolean gradientIsWrong;

    /**
     * A matrix of derivatives, with one column for each variable.
     *
     * @param stated what gives it
     * @param function what it is the derivative of
     * @param source the name of that
     */
    private record Pair(Output stated, UnaryOperator<double[]> function, String source) {}

    DerivativeChecks(ProblemUnderTest subject) {
        this.subject = subject;
    }

    List<Check> all() {
        return List.of(
                Check.requirement("gradient", "Its gradient agrees with differences of f", this::gradient),
                Check.requirement("hessian", "Its Hessian agrees with differences of the gradient", this::hessian),
                Check.requirement(
                        "hessian-product",
                        "Its Hessian products agree with differences of the gradient",
                        this::product),
                Check.requirement("jacobian", "Its Jacobian agrees with differences of the residuals", this::jacobian));
    }

    private void gradient() {
        try {
            compare(
                    "gradient",
                    instance -> instance.gradient()
                            .map(stated -> new Pair(stated, x -> instance.at(instance.value(), x), "f")),
                    (row, column) -> "component " + column + " of the gradient");
        } catch (CheckFailure failure) {
            gradientIsWrong = failure.severity() == CheckFailure.Severity.UNMET;
            throw failure;
        }
    }

    private void hessian() {
        compare(
                "Hessian",
                instance -> instance.hessian().map(stated -> new Pair(stated, gradientOf(instance), "the gradient")),
                (row, column) -> "entry (" + row + ", " + column + ") of the Hessian");
    }

    /** ∇²f v is the gradient of g·v. */
    private void product() {
        compare(
                "Hessian product",
                instance -> instance.product().map(stated -> {
                    UnaryOperator<double[]> gradient = gradientOf(instance);
                    double[] v = instance.multiplier();
                    return new Pair(stated, x -> new double[] {Vectors.dot(gradient.apply(x), v)}, "the gradient");
                }),
                (row, column) -> "component " + column + " of the product with a random v");
    }

    private void jacobian() {
        compare(
                "Jacobian",
                instance -> instance.jacobian().map(stated -> {
                    Output residuals = instance.residuals().orElseThrow();
                    return new Pair(stated, x -> instance.at(residuals, x), "the residuals");
                }),
                (row, column) ->
                        "entry (" + row + ", " + column + ") of the Jacobian, ∂r_" + row + "/∂x_" + column + ",");
    }

    private UnaryOperator<double[]> gradientOf(ProblemInstance instance) {
        Output gradient = instance.gradient()
                .filter(output -> !gradientIsWrong)
                .orElseThrow(() -> CheckFailure.inapplicable("it has no right gradient to compare with"));
        return x -> instance.at(gradient, x);
    }

    private void compare(
            String noun,
            Function<ProblemInstance, Optional<Pair>> pairOf,
            BiFunction<Integer, Integer, String> entryName) {
        boolean compared = false;
        for (ProblemInstance instance : subject.atEachSize()) {
            Optional<Pair> pair = pairOf.apply(instance);
            compared |= pair.isPresent();
            pair.ifPresent(present ->
                    instance.points().forEach((place, x) -> compareAt(instance, present, place, x, entryName)));
        }
        if (!compared) {
            throw CheckFailure.inapplicable("it gives no " + noun + ", or none small enough to compare");
        }
    }

    private static void compareAt(
            ProblemInstance instance,
            Pair pair,
            String place,
            double[] x,
            BiFunction<Integer, Integer, String> entryName) {
        double[] stated = instance.at(pair.stated(), x);
        Slopes slopes = new Slopes(pair.function(), x);
        for (int column : columns(instance, x)) {
            slopes.contradiction(column, row -> stated[row * x.length + column]).ifPresent(wrong -> {
                throw CheckFailure.unmet(place + " " + entryName.apply(wrong.row() + 1, column + 1) + " is "
                        + Numbers.rounded(wrong.stated(), 8) + ", but differences of " + pair.source() + " give "
                        + Numbers.rounded(wrong.estimated(), 8));
            });
        }
    }

    private static int[] columns(ProblemInstance instance, double[] x) {
        int n = x.length;
        if (n <= MOST_VARIABLES) {
            return IntStream.range(0, n).toArray();
        }
        // Bisection finds a single wrong component of the gradient, which a sample would miss.
        IntStream suspect =
                GradientCheck.at(instance.problem(), x.clone()).stream().mapToInt(GradientCheck.Mismatch::index);
        IntStream ends = IntStream.range(0, AT_EACH_END).flatMap(i -> IntStream.of(i, n - 1 - i));
        IntStream sample = new Random(n).ints(MOST_VARIABLES - 2 * AT_EACH_END, 0, n);
        return IntStream.concat(suspect, IntStream.concat(ends, sample))
                .sorted()
                .distinct()
                .toArray();
    }
}
