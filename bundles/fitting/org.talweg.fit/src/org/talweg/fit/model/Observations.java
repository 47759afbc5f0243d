package org.talweg.fit.model;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The rows that a fit uses. The arrays are shared, and not to be changed.
 *
 * @param lines where each stands in the file
 * @param predictors the values of each predictor
 * @param responses the values of the model's left side
 * @param rootWeights the square roots of the weights
 */
public record Observations(int[] lines, List<double[]> predictors, double[] responses, double[] rootWeights) {
    /** How many there are. */
    public int size() {
        return responses.length;
    }

    /** At most that many of them: one from each stretch of rows, at a seeded place so that no pattern is aliased. */
    public Observations thinned(int most) {
        if (size() <= most) {
            return this;
        }
        Random random = new Random(1);
        double stretch = (double) size() / most;
        return select(IntStream.range(0, most)
                .map(k -> (int) (k * stretch) + random.nextInt((int) stretch))
                .toArray());
    }

    Observations select(int[] rows) {
        UnaryOperator<double[]> pick =
                values -> Arrays.stream(rows).mapToDouble(i -> values[i]).toArray();
        return new Observations(
                Arrays.stream(rows).map(i -> lines[i]).toArray(),
                predictors.stream().map(pick).toList(),
                pick.apply(responses),
                pick.apply(rootWeights));
    }
}
