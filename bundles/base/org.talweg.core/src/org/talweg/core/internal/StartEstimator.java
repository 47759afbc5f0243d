package org.talweg.core.internal;

import java.util.Optional;

/**
 * The ability of a curve-fitting problem to estimate its model's parameters from other data. A ready-made model of
 * {@code talweg fit} gets its start from the problem collection that has the model's id, if that has this ability.
 */
public interface StartEstimator {
    /**
     * The parameters in the model's order; nothing if the method does not suit the data.
     *
     * @param responses the values of the model's left side
     */
    Optional<double[]> estimateStart(double[] predictor, double[] responses);
}
