package org.talweg.fit.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.talweg.core.Numbers;
import org.talweg.fit.model.Observations;
import org.talweg.fit.model.Preset;
import org.talweg.fit.model.Regression;

/** Detects the numerical trouble that comes of a predictor far from 0 for its range, such as years or time stamps. */
final class PredictorOffsets {
    private PredictorOffsets() {}

    /**
     * Advice to shift each such predictor, since the best a of a·exp(−kx) may overflow. A model with a location
     * parameter shifts x itself, and gets none.
     */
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
     * Whether the Jacobian is singular only because a predictor is far from 0. Its columns are then equal to rounding,
     * so the convergence test cannot see a direction in which the sum of squares may still fall.
     *
     * <p>The test is to spread the predictors out and see whether the rank rises. Parameters that are redundant in the
     * model itself, such as a and b in a·b·x, do not raise it.
     */
    static boolean causeRankLoss(WeightedResiduals objective, double[] theta, Uncertainty found) {
        if (found.isWellConditioned() || advice(objective.regression()).isEmpty()) {
            return false;
        }
        Observations data = objective.data();
        Observations spread = new Observations(
                data.lines(),
                data.predictors().stream().map(CandidateValues::spreadOut).toList(),
                data.responses(),
                data.rootWeights());
        return new Uncertainty(new WeightedResiduals(objective.regression(), spread), theta).determined()
                > found.determined();
    }
}
