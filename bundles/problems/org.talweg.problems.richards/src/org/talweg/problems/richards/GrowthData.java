package org.talweg.problems.richards;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;

/** Weights observed at given times, in any order. Immutable. */
public final class GrowthData {
    private final double[] times;
    private final double[] weights;

    /**
     * Takes a copy of the observations.
     *
     * @throws InputException unless each finite time has a finite, positive weight
     */
    public GrowthData(double[] times, double[] weights) {
        if (times.length != weights.length) {
            throw new InputException("growth data need one weight for each time, not "
                    + Numbers.count(weights.length, "weight") + " for " + Numbers.count(times.length, "time"));
        }
        for (int i = 0; i < times.length; i++) {
            if (!(Double.isFinite(times[i]) && Double.isFinite(weights[i]) && weights[i] > 0)) {
                throw new InputException("observation " + (i + 1) + " has the time " + Numbers.exact(times[i])
                        + " and the weight " + Numbers.exact(weights[i])
                        + "; both must be finite, and the weight positive");
            }
        }
        this.times = times.clone();
        this.weights = weights.clone();
    }

    /** The number of observations. */
    public int size() {
        return times.length;
    }

    /** The times, as a new array. */
    public double[] times() {
        return times.clone();
    }

    /** The weights, as a new array. */
    public double[] weights() {
        return weights.clone();
    }

    /** The natural logarithms of the weights, as a new array. */
    public double[] logWeights() {
        return Arrays.stream(weights).map(StrictMath::log).toArray();
    }

    /** These data in order of time, with the geometric mean of the weights that share a time. */
    GrowthData pooled() {
        Map<Double, List<Double>> logs = new TreeMap<>();
        for (int i = 0; i < times.length; i++) {
            // Adding 0 makes −0 the same key as 0.
            logs.computeIfAbsent(times[i] + 0.0, time -> new ArrayList<>()).add(StrictMath.log(weights[i]));
        }
        return new GrowthData(
                logs.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                logs.values().stream()
                        .map(group ->
                                group.stream().mapToDouble(Double::doubleValue).toArray())
                        .mapToDouble(group -> StrictMath.exp(StraightLine.mean(group)))
                        .toArray());
    }
}
