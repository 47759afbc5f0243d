package org.talweg.export.drawing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.talweg.core.internal.Wording;
import org.talweg.export.markup.Characters;
import org.talweg.figure.Figure;

/** Places the values and the ticks of an axis along a length. */
final class AxisLayout {
    /** The share of an axis that is added at its ends, so that a curve along an edge can be seen. */
    private static final double PADDING = 0.015;
    /** Allows for the rounding of a tick that lies on an end. */
    private static final double SLACK = 1e-9;

    private static final int MOST_DECADES_WITH_MINOR_TICKS = 8;

    private final Figure.Axis axis;
    private final double start;
    private final double end;

    /** A mark at a position on the evenly divided axis; a minor one has no label. */
    record Tick(double position, String label) {}

    AxisLayout(Figure.Axis axis) {
        this.axis = axis;
        double from = axis.scale().position(axis.min());
        double to = axis.scale().position(axis.max());
        if (!Double.isFinite(from)) {
            from = Double.isFinite(to) ? to - 1 : 0;
        }
        boolean hasLength = Double.isFinite(to) && Math.abs(to - from) > 4 * Math.ulp(from);
        double margin = from == 0 ? 1 : Math.abs(from) / 2;
        start = hasLength ? from : Math.max(from - margin, -Double.MAX_VALUE);
        end = hasLength ? to : Math.min(from + margin, Double.MAX_VALUE);
    }

    boolean isNamed() {
        return !axis.names().isEmpty();
    }

    /** How far along the axis a value lies: from 0 to 1 if it is on it. */
    double shareOf(double value) {
        return shareAt(axis.scale().position(value));
    }

    double shareAt(double position) {
        double padding = isNamed() ? 0 : PADDING;
        // In halves, which cannot overflow.
        return padding + (1 - 2 * padding) * ((position / 2 - start / 2) / (end / 2 - start / 2));
    }

    /** The ticks, with about that many labels at most. */
    List<Tick> ticks(int most) {
        if (isNamed()) {
            double step = Math.max(1, Math.ceil((high() - low()) / most - SLACK));
            return multiples(step, low(), high())
                    .mapToObj(position -> new Tick(position, axis.tick(position)))
                    .toList();
        }
        return switch (axis.scale()) {
            case LINEAR -> even(low(), high(), most, AxisLayout::number);
            case PERCENT -> even(low(), high(), most, share -> number(share.scaleByPowerOfTen(2)) + "%");
            case LOG2 -> powers(2, most);
            case LOG10 -> powers(10, most);
        };
    }

    private double low() {
        return Math.min(start, end);
    }

    private double high() {
        return Math.max(start, end);
    }

    /** At the multiples of 1, 2 or 5 times a power of ten. Decimal, so that no label shows rounding. */
    private static List<Tick> even(double low, double high, int most, Function<BigDecimal, String> label) {
        BigDecimal step = roundStep(high / most - low / most);
        BigDecimal last = BigDecimal.valueOf(high);
        List<Tick> ticks = new ArrayList<>();
        BigDecimal value =
                BigDecimal.valueOf(low).divide(step, 0, RoundingMode.CEILING).multiply(step);
        for (; value.compareTo(last) <= 0; value = value.add(step)) {
            ticks.add(new Tick(value.doubleValue(), label.apply(value)));
        }
        return ticks;
    }

    private static BigDecimal roundStep(double least) {
        BigDecimal wanted = new BigDecimal(Math.max(least, Double.MIN_VALUE), new MathContext(6));
        int exponent = wanted.precision() - wanted.scale() - 1;
        return IntStream.of(1, 2, 5, 10)
                .mapToObj(factor -> BigDecimal.valueOf(factor).scaleByPowerOfTen(exponent))
                .filter(step -> step.compareTo(wanted) >= 0)
                .findFirst()
                .orElseThrow();
    }

    /** At whole powers; an axis that holds fewer than two of them is labelled with round values. */
    private List<Tick> powers(int base, int most) {
        if (multiples(1, low(), high()).count() < 2) {
            double top = Math.min(StrictMath.pow(base, high()), Double.MAX_VALUE);
            return even(StrictMath.pow(base, low()), top, Math.min(most, 4), AxisLayout::number).stream()
                    .map(tick -> new Tick(axis.scale().position(tick.position()), tick.label()))
                    .toList();
        }
        double step = Math.max(1, roundStep((high() - low()) / most).doubleValue());
        List<Tick> ticks = new ArrayList<>();
        multiples(step, low(), high()).forEach(power -> ticks.add(new Tick(power, power(base, (long) power))));
        if (step > 1) {
            multiples(step <= 5 ? 1 : step / 5, low(), high())
                    .filter(power -> power % step != 0)
                    .forEach(power -> ticks.add(new Tick(power, "")));
        } else if (high() - low() <= MOST_DECADES_WITH_MINOR_TICKS) {
            multiples(1, low() - 1, high())
                    .flatMap(power -> IntStream.range(2, base)
                            .mapToDouble(factor -> power + axis.scale().position(factor)))
                    .filter(position -> position >= low() && position <= high())
                    .forEach(position -> ticks.add(new Tick(position, "")));
        }
        return ticks;
    }

    private String power(int base, long exponent) {
        if (base != 2 || low() <= -10 || high() >= 14) {
            return base + Wording.superscript(exponent);
        }
        return (exponent < 0 ? "1/" : "") + (1 << Math.abs(exponent));
    }

    private static DoubleStream multiples(double step, double low, double high) {
        return LongStream.rangeClosed((long) Math.ceil(low / step - SLACK), (long) Math.floor(high / step + SLACK))
                .mapToDouble(multiple -> multiple * step);
    }

    private static String number(BigDecimal value) {
        BigDecimal number = value.stripTrailingZeros();
        int exponent = number.precision() - number.scale() - 1;
        return Characters.typesetNumbers(
                exponent >= -4 && exponent <= 5
                        ? number.toPlainString()
                        : number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent);
    }
}
