package org.talweg.analysis;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import org.talweg.results.TracePoint;

/**
 * The cost by which solvers are compared: a plain {@link Cost}, or values plus weighted gradients.
 *
 * @param cost the plain cost; evaluations for a weighted measure
 * @param weight how many values a gradient is worth, if the measure is weighted
 * @param perVariable whether the weight is multiplied by n
 */
public record Measure(Cost cost, OptionalDouble weight, boolean perVariable) {
    /** Points evaluated. */
    public static final Measure EVALUATIONS = of(Cost.EVALUATIONS);

    /** Accepted steps. */
    public static final Measure ITERATIONS = of(Cost.ITERATIONS);

    /** Wall time. */
    public static final Measure SECONDS = of(Cost.SECONDS);

    /** Those that a menu offers. */
    public static final List<Measure> USUAL =
            List.of(EVALUATIONS, ITERATIONS, SECONDS, weighted(1, false), weighted(3, false), weighted(1, true));

    private static final Pattern WEIGHTED = Pattern.compile("f\\+([\\d.]*)(n?)g");
    private static final double HEAVIEST = 1e9;

    /** A plain cost. */
    public static Measure of(Cost cost) {
        return new Measure(cost, OptionalDouble.empty(), false);
    }

    /** Values plus gradients times the weight. */
    public static Measure weighted(double weight, boolean perVariable) {
        return new Measure(Cost.EVALUATIONS, OptionalDouble.of(weight), perVariable);
    }

    /**
     * Reads an {@link #id}.
     *
     * @throws InputException if the text is none
     */
    public static Measure parse(String text) {
        String id = text.replaceAll("[\\s*·]", "").toLowerCase(Locale.ROOT);
        Matcher weighted = WEIGHTED.matcher(id);
        if (weighted.matches()) {
            double weight = weighted.group(1).isEmpty() ? 1 : Numbers.parse(weighted.group(1));
            if (weight > HEAVIEST) {
                throw new InputException("a gradient's weight must be at most " + Numbers.exact(HEAVIEST));
            }
            return weighted(weight, !weighted.group(2).isEmpty());
        }
        return USUAL.stream()
                .filter(measure -> measure.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new InputException("unknown cost '" + text
                        + "'; expected evaluations, iterations, seconds,"
                        + " or weighted evaluations such as f+3g or f+ng"));
    }

    /** The name in options and files: {@code iterations}, {@code f+3g}, {@code f+ng}. */
    public String id() {
        if (weight.isEmpty()) {
            return cost.name().toLowerCase(Locale.ROOT);
        }
        double factor = weight.getAsDouble();
        String digits = BigDecimal.valueOf(factor).stripTrailingZeros().toPlainString();
        return "f+" + (factor == 1 ? "" : digits) + (perVariable ? "ng" : "g");
    }

    /** The name for an axis, a heading or a menu. */
    public String label() {
        return weight.isEmpty() ? cost.label() : "Evaluations " + id();
    }

    /** The name within a sentence. */
    public String noun() {
        return weight.isEmpty() ? id() : "weighted evaluations (" + id() + ")";
    }

    /** The cost up to an iterate of a run in n variables. */
    public double upTo(TracePoint point, int n) {
        return weight.isEmpty()
                ? cost.upTo(point)
                : point.functionEvaluations()
                        + weight.getAsDouble() * (perVariable ? n : 1) * point.gradientEvaluations();
    }
}
