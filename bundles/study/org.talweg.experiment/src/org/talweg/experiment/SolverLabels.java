package org.talweg.experiment;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.talweg.catalog.Entry;
import org.talweg.catalog.Parameter;
import org.talweg.catalog.Spec;

/** Names for the solvers of one experiment that have no label: the id and the settings, with formulas cut short. */
final class SolverLabels {
    private static final int LONGEST_FORMULA = 48;

    /** For each shortened label, the different solvers that have it, with their numbers. */
    private final Map<String, Map<Spec, Integer>> numbersByLabel = new HashMap<>();

    /** A number follows where two solvers differ only in what was cut. */
    String of(Entry entry, Spec spec) {
        if (!entry.takesFormulas()) {
            return spec.toString();
        }
        String label = brief(entry, spec);
        Map<Spec, Integer> numbers = numbersByLabel.computeIfAbsent(label, free -> new HashMap<>());
        numbers.putIfAbsent(spec, numbers.size() + 1);
        int number = numbers.get(spec);
        return number == 1 ? label : label + " (" + number + ")";
    }

    /** Legends show only the beginning, so numbers come first, and the main formula stands for the id. */
    private static String brief(Entry entry, Spec spec) {
        Stream<String> settings = spec.settings().entrySet().stream()
                .sorted(Comparator.comparing(setting -> entry.findParameter(setting.getKey())
                        .filter(Parameter::isVerbatim)
                        .isPresent()))
                .map(setting -> setting.getKey() + "=" + Configurations.shortened(setting.getValue(), LONGEST_FORMULA));
        Parameter main = entry.parameters().getFirst();
        boolean typed = main.type() == Parameter.Type.FORMULA && spec.settings().containsKey(main.name());
        return Stream.concat(typed ? Stream.of() : Stream.of(spec.id()), settings)
                .collect(Collectors.joining(" "));
    }
}
