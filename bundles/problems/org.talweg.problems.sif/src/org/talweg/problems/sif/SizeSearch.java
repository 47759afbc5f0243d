package org.talweg.problems.sif;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntSupplier;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.talweg.core.InputException;

/** Finds values of a file's size parameters that give n variables. It assumes that n grows with each parameter. */
final class SizeSearch {
    /** Where counting stops when testing whether a parameter changes the size. */
    private static final int MOST_COUNTED = 1_000_000;

    /** n is mostly a polynomial in a parameter, or in its half or third, so it is sampled at multiples of 6. */
    private static final int SAMPLE_SPACING = 6;

    private final SifFile file;
    private final Map<String, Double> given;

    /** False for a file that has variables which only its elements name, and so must be decoded to be counted. */
    private final boolean declaresAll;

    SizeSearch(SifFile file, Map<String, Double> given) {
        this.file = file;
        this.given = given;
        OptionalInt whole = attempt(() -> file.structure(Map.of(), false).start().length);
        declaresAll =
                whole.isEmpty() || whole.getAsInt() == Decoder.countVariables(file.deck(), Map.of(), whole.getAsInt());
    }

    /** The settable integers that are not given, and on which the number of variables depends. */
    List<Card> sizeParameters() {
        OptionalInt standard = count(given, MOST_COUNTED);
        return file.settable().stream()
                .filter(card -> "IE".equals(card.code()) && !given.containsKey(card.second()))
                .filter(card -> DoubleStream.of(1, 2 * card.fourth().value() + 2)
                        .mapToObj(value -> count(with(List.of(card), value), standard.orElse(MOST_COUNTED)))
                        .anyMatch(other -> other.isPresent() && !other.equals(standard)))
                .toList();
    }

    /** The sets of values that the file suggests for these parameters together. */
    List<Map<String, Double>> offers(List<Card> parameters) {
        List<Map<String, Double>> offers = new ArrayList<>();
        for (Card card : parameters) {
            List<Double> values = file.deck().preamble().offered(card.second());
            for (int k = 0; k < values.size(); k++) {
                if (k == offers.size()) {
                    offers.add(new TreeMap<>(given));
                }
                offers.get(k).put(card.second(), values.get(k));
            }
        }
        return offers;
    }

    /** Tries the defaults, then the file's suggestions, then all size parameters alike, and then each alone. */
    Map<String, Double> find(int n) {
        if (count(given, n).equals(OptionalInt.of(n))) {
            return given;
        }
        List<Card> parameters = sizeParameters();
        if (parameters.isEmpty()) {
            return given;
        }
        if (n > Interpreter.mostVariables()) {
            throw new InputException(file.deck().name().file() + ": the problem is too large at n = " + n);
        }
        for (Map<String, Double> offer : parameters.size() > 1 ? offers(parameters) : List.<Map<String, Double>>of()) {
            if (count(offer, n).equals(OptionalInt.of(n))) {
                return offer;
            }
        }
        for (List<Card> varied : Stream.concat(
                        Stream.of(parameters), parameters.stream().map(List::of))
                .distinct()
                .toList()) {
            Map<String, Double> settings = with(varied, leastReaching(varied, n));
            if (count(settings, n).equals(OptionalInt.of(n))) {
                return settings;
            }
        }
        throw noSuchSize(parameters, n);
    }

    private InputException noSuchSize(List<Card> parameters, int n) {
        long above = leastReaching(parameters, n);
        // If the size is too large to decode, this throws the error that says so.
        Decoder.countVariables(file.deck(), with(parameters, above), n);
        String nearest = LongStream.of(above - 1, above)
                .filter(value -> value > 0)
                .mapToObj(value -> with(parameters, value))
                .flatMap(settings -> count(settings, Integer.MAX_VALUE).stream()
                        .mapToObj(count -> "; " + SifFile.written(settings) + " gives " + count))
                .collect(Collectors.joining());
        return new InputException(file.deck().name().file() + ": no value of "
                + parameters.stream().map(Card::second).collect(Collectors.joining(" and ")) + " gives n = " + n
                + nearest);
    }

    /** The least value that gives n variables or more. Each count takes time in n, so a good guess matters. */
    private long leastReaching(List<Card> parameters, int n) {
        double[] samples = IntStream.rangeClosed(1, 4)
                .flatMap(k -> count(with(parameters, k * SAMPLE_SPACING), MOST_COUNTED).stream())
                .filter(count -> count <= MOST_COUNTED)
                .asDoubleStream()
                .toArray();
        long most = 4L * n + 64;
        long guess = samples.length < 4
                ? 1
                : least(value -> cubicThrough(samples, (double) value / SAMPLE_SPACING - 1) > n - 0.5, 1, most);
        // A value that the file cannot take is too small if it is below the default, and otherwise too large.
        double standard = parameters.getFirst().fourth().value();
        return least(value -> count(with(parameters, value), n).orElse(value > standard ? n : 0) >= n, guess, most);
    }

    /** The cubic with the values y at 0, 1, 2 and 3, in Newton's form. */
    private static double cubicThrough(double[] y, double t) {
        double second = y[2] - 2 * y[1] + y[0];
        double third = y[3] - 3 * y[2] + 3 * y[1] - y[0];
        return y[0] + t * (y[1] - y[0] + (t - 1) * (second / 2 + (t - 2) * third / 6));
    }

    /** The least positive value that passes, or {@code most}: by doubling strides from the guess, then bisection. */
    private static long least(LongPredicate passes, long guess, long most) {
        long low = 0;
        long high = most;
        long next = Math.min(guess, most - 1);
        for (long stride = 1; high - low > 1; stride = Math.min(2 * stride, most)) {
            if (passes.test(next)) {
                high = next;
                next = Math.max(high - stride, (low + high) / 2);
            } else {
                low = next;
                next = Math.min(low + stride, (low + high) / 2);
            }
        }
        return high;
    }

    /** The number of variables, or some number above {@code most}; empty if the file cannot take the settings. */
    OptionalInt count(Map<String, Double> settings, int most) {
        return attempt(() -> declaresAll
                ? Decoder.countVariables(file.deck(), settings, most)
                : Decoder.decode(file.deck(), settings, false).start().length);
    }

    private static OptionalInt attempt(IntSupplier count) {
        try {
            return OptionalInt.of(count.getAsInt());
        } catch (InputException e) {
            return OptionalInt.empty();
        }
    }

    private Map<String, Double> with(List<Card> parameters, double value) {
        Map<String, Double> settings = new TreeMap<>(given);
        parameters.forEach(card -> settings.put(card.second(), value));
        return settings;
    }
}
