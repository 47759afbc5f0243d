package org.talweg.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A parameter that varies among a comparison's solvers, as their labels tell.
 *
 * @param parameter its name
 * @param families for each label with the parameter taken out, the solvers' places by the parameter's value
 */
record Sweep(String parameter, Map<String, Map<String, Integer>> families) {
    /** A quoted text, which is passed over, or a setting. A value with a bracket is the beginning of a formula. */
    private static final Pattern SETTING =
            Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|(?:^| )([^\\s=\"]+)=([^\\s\"(]++)(?!\\S)");

    /** In the order in which they first appear. */
    static List<Sweep> among(List<String> solvers) {
        Map<String, Map<String, Map<String, Integer>>> found = new LinkedHashMap<>();
        for (int solver = 0; solver < solvers.size(); solver++) {
            String label = solvers.get(solver);
            for (Matcher setting = SETTING.matcher(label); setting.find(); ) {
                if (setting.group(1) != null) {
                    String rest = (label.substring(0, setting.start()) + label.substring(setting.end())).strip();
                    found.computeIfAbsent(setting.group(1), name -> new LinkedHashMap<>())
                            .computeIfAbsent(rest.isEmpty() ? setting.group(1) : rest, family -> new LinkedHashMap<>())
                            .put(setting.group(2), solver);
                }
            }
        }
        found.values().forEach(families -> families.values().removeIf(family -> family.size() < 2));
        return found.entrySet().stream()
                .filter(entry -> !entry.getValue().isEmpty())
                .map(entry -> new Sweep(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** The values as they are written, in the experiment's order. */
    List<String> values() {
        return families.values().stream()
                .flatMap(family -> family.keySet().stream())
                .distinct()
                .toList();
    }

    /** The places of the solvers that take part. */
    int[] solvers() {
        return families.values().stream()
                .flatMap(family -> family.values().stream())
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
