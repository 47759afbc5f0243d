package org.talweg.fit.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.talweg.core.InputException;
import org.talweg.fit.model.Observations;
import org.talweg.fit.model.Preset;
import org.talweg.fit.model.Regression;
import org.talweg.fit.model.Unknown;
import org.talweg.problems.richards.CaustonStart;
import org.talweg.problems.richards.GrowthData;
import org.talweg.problems.richards.RichardsCurve;

/** What the ready-made models add to the search for a start. */
final class PresetStart {
    private PresetStart() {}

    /** Fills in β and K of a Richards curve by Causton's method, where the data allow it. */
    static double[] suggest(Regression regression, double[] given) {
        double[] theta = given.clone();
        if (regression
                .preset()
                .filter(preset -> Preset.RICHARDS.equals(preset.id()))
                .isEmpty()) {
            return theta;
        }
        Observations data = regression.observations();
        RichardsCurve curve;
        try {
            curve = CaustonStart.of(new GrowthData(
                    data.predictors().getFirst(),
                    Arrays.stream(data.responses()).map(StrictMath::exp).toArray()));
        } catch (InputException unsuitableData) {
            return theta;
        }
        double[] causton = {StrictMath.log(curve.asymptote()), -1 / curve.nu(), curve.beta(), curve.rate()};
        Arrays.setAll(
                theta,
                j -> Double.isNaN(given[j]) ? regression.parameters().get(j).clamp(causton[j]) : given[j]);
        return theta;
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
