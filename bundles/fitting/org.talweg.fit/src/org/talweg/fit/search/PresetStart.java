package org.talweg.fit.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Kind;
import org.talweg.core.internal.StartEstimator;
import org.talweg.fit.model.Observations;
import org.talweg.fit.model.Preset;
import org.talweg.fit.model.Regression;
import org.talweg.fit.model.Unknown;

/** What the ready-made models add to the search for a start. */
final class PresetStart {
    private PresetStart() {}

    /** The given start, with its gaps filled if the model has a {@link StartEstimator} that suits the data. */
    static double[] suggest(Catalog catalog, Regression regression, double[] given) {
        Observations data = regression.observations();
        double[] theta = given.clone();
        regression
                .preset()
                .flatMap(preset -> estimator(catalog, preset))
                .flatMap(estimator -> estimator.estimateStart(data.predictors().getFirst(), data.responses()))
                .ifPresent(estimate -> Arrays.setAll(
                        theta,
                        j -> Double.isNaN(given[j])
                                ? regression.parameters().get(j).clamp(estimate[j])
                                : given[j]));
        return theta;
    }

    /** The interface is internal, so a plug-in's collection of the same name is left alone. */
    private static Optional<StartEstimator> estimator(Catalog catalog, Preset preset) {
        return catalog.entries(Kind.PROBLEM).stream()
                .filter(entry ->
                        entry.family().equals(preset.id()) && entry.bundle().startsWith("org.talweg."))
                .findFirst()
                .flatMap(entry -> catalog.problem(entry, Map.of(), OptionalLong.empty())
                        .create()
                        .ability(StartEstimator.class));
    }

    /** The same curve with positive widths, and terms in order of position or rate, unless they are constrained. */
    static double[] tidy(Regression regression, double[] found) {
        List<Unknown> unknowns = regression.parameters();
        if (regression.preset().isEmpty()
                || unknowns.stream().anyMatch(one -> one.isBounded() || !Double.isNaN(one.start()))) {
            return found;
        }
        Preset preset = regression.preset().get();
        double[] theta = found.clone();
        Map<String, List<Integer>> terms = new TreeMap<>();
        for (int j = 0; j < theta.length; j++) {
            String name = unknowns.get(j).name();
            theta[j] =
                    preset.roleOf(name).filter(Preset.Role.WIDTH::equals).isPresent() ? Math.abs(theta[j]) : theta[j];
            if (name.matches("\\D+[1-9]")) {
                terms.computeIfAbsent(name.substring(name.length() - 1), number -> new ArrayList<>())
                        .add(j);
            }
        }
        // A term's second parameter, after its height, is its position or rate.
        List<double[]> sorted = terms.values().stream()
                .map(term -> term.stream().mapToDouble(j -> theta[j]).toArray())
                .sorted(Comparator.comparingDouble(values -> values[1]))
                .toList();
        int position = 0;
        for (List<Integer> term : terms.values()) {
            System.arraycopy(sorted.get(position++), 0, theta, term.getFirst(), term.size());
        }
        return theta;
    }
}
