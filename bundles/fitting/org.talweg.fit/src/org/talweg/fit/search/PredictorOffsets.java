package org.talweg.fit.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.talweg.core.Numbers;
import org.talweg.fit.model.Observations;
import org.talweg.fit.model.Preset;
import org.talweg.fit.model.Regression;

/** What goes wrong where a predictor lies far from 0 for its range, as years and time stamps do. */
final class PredictorOffsets {
    private PredictorOffsets() {}

    /** A sentence for each such predictor. The best a of a·exp(−kx) may overflow; a model with a location is safe. */
    static List<String> advice(Regression regression) {
        if (regression
                .preset()
                .filter(preset -> preset.roles().containsValue(Preset.Role.LOCATION))
                .isPresent()) {
            return List.of();
        }
        List<String> advice = new ArrayList<>();
        for (int k = 0; k < regression.predictors().size(); k++) {
            double[] values = regression.observations().predictors().get(k);
            if (CandidateValues.isFarFromZero(values)) {
                String name = regression.predictors().get(k);
                double least = Arrays.stream(values).min().orElseThrow();
                advice.add(name + " lies far from 0 for its range, so parameters may overflow or depend on one another."
                        + " Try the model with (" + name + (least < 0 ? " + " : " - ")
                        + Numbers.exact(Math.abs(least)) + ") in place of " + name + ".");
            }
        }
        return advice;
    }

    /**
     * Whether rounding hides a direction in which the sum may still fall, so that no test can show a minimum. It does
     * if the same model determines more once the predictors are spread out. The a and b of a·b·x stay tied.
     */
    static boolean hideADirection(WeightedResiduals misfit, double[] theta, Uncertainty found) {
        if (found.isSound() || advice(misfit.regression()).isEmpty()) {
            return false;
        }
        Observations data = misfit.data();
        Observations spread = new Observations(
                data.lines(),
                data.predictors().stream().map(CandidateValues::spreadOut).toList(),
                data.responses(),
                data.rootWeights());
        return new Uncertainty(new WeightedResiduals(misfit.regression(), spread), theta).determined()
                > found.determined();
    }
}
