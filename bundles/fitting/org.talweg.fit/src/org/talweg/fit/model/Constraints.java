package org.talweg.fit.model;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talweg.catalog.Suggestions;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;

/** Reads the starts, fixed values and bounds of a model's parameters. */
final class Constraints {
    private static final Pattern RELATION = Pattern.compile("\\s*(<=?|>=?|≤|≥)\\s*");

    private final List<String> names;
    private final double[] starts;
    private final double[] lower;
    private final double[] upper;

    private Constraints(List<String> names) {
        this.names = names;
        starts = filled(Double.NaN);
        lower = filled(Double.NEGATIVE_INFINITY);
        upper = filled(Double.POSITIVE_INFINITY);
    }

    /** The parameters of those names. A bound that is written with {@code <} is taken as {@code <=}. */
    static List<Unknown> of(List<String> names, Settings settings) {
        Constraints all = new Constraints(names);
        all.each(settings, Setting.START, all::start);
        all.each(settings, Setting.POSITIVE, name -> all.bound(name + ">=0"));
        all.each(settings, Setting.BOUNDS, all::bound);
        all.each(settings, Setting.FIX, all::fix);
        return IntStream.range(0, names.size()).mapToObj(all::unknown).toList();
    }

    /** The names that the settings treat as parameters, which therefore are no columns. */
    static Set<String> namesIn(Settings settings) {
        return Stream.of(Setting.START, Setting.FIX, Setting.POSITIVE, Setting.BOUNDS)
                .flatMap(setting -> Arrays.stream(settings.get(setting).split("[,;=<>≤≥\\s]+")))
                .collect(Collectors.toSet());
    }

    private double[] filled(double value) {
        double[] values = new double[names.size()];
        Arrays.fill(values, value);
        return values;
    }

    private void each(Settings settings, Setting setting, Consumer<String> read) {
        String text =
                settings.get(setting).replaceAll("\\s*([=<>≤≥])\\s*", "$1").replaceAll("\\[(\\d+)]", "$1");
        setting.withName(() -> {
            Arrays.stream(text.split("[,;\\s]+"))
                    .filter(item -> !item.isEmpty())
                    .forEach(read);
            return this;
        });
    }

    private int indexOf(String name) {
        if (!names.contains(name)) {
            throw new InputException(Suggestions.unknown("parameter", name, names));
        }
        return names.indexOf(name);
    }

    private int start(String item) {
        String[] sides = item.split("=", -1);
        if (sides.length != 2) {
            throw new InputException("'" + item + "' is not of the form " + names.getFirst()
                    + "=1.5; the parameters are " + String.join(", ", names));
        }
        int index = indexOf(sides[0]);
        starts[index] = Numbers.parse(sides[1]);
        return index;
    }

    private void fix(String item) {
        int index = item.contains("=") ? start(item) : indexOf(item);
        if (Double.isNaN(starts[index])) {
            throw new InputException(item + " needs a value, as in " + item + "=0");
        }
        unknown(index);
        lower[index] = starts[index];
        upper[index] = starts[index];
    }

    private void bound(String item) {
        String[] terms = RELATION.split(item, -1);
        List<String> relations =
                RELATION.matcher(item).results().map(MatchResult::group).toList();
        if (relations.isEmpty() || relations.size() > 2) {
            throw new InputException("'" + item + "' is not of the form 0<=k<=1 or k>=0");
        }
        int at = terms.length == 3 || !terms[0].matches("\\p{L}.*") ? 1 : 0;
        int index = indexOf(terms[at]);
        for (int k = 0; k < relations.size(); k++) {
            boolean numberFirst = k < at;
            double value = Numbers.parse(terms[numberFirst ? k : k + 1]);
            if (relations.get(k).matches("[<≤].*") == numberFirst) {
                lower[index] = Math.max(lower[index], value);
            } else {
                upper[index] = Math.min(upper[index], value);
            }
        }
        if (lower[index] > upper[index]) {
            throw new InputException("no value of " + terms[at] + " is within its bounds");
        }
    }

    private Unknown unknown(int index) {
        double start = lower[index] == upper[index] && Double.isNaN(starts[index]) ? lower[index] : starts[index];
        Unknown unknown = new Unknown(names.get(index), start, lower[index], upper[index]);
        if (!Double.isNaN(start) && !unknown.allows(start)) {
            throw new InputException(unknown.name() + " = " + Numbers.exact(start) + " is outside its bounds");
        }
        return unknown;
    }
}
