package org.talweg.fit.search;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.talweg.fit.model.Regression;
import org.talweg.fit.model.Unknown;

/**
 * Finds starts for the parameters that have none. The linear ones need no guess. The others are tried one at a time
 * over their {@link CandidateValues}, from several seeded points, and a short run from each decides between them.
 */
final class StartSearch {
    private static final int ROWS_USED = 600;
    private static final int ATTEMPTS = 12;
    private static final int SWEEPS = 2;
    private static final int EVALUATIONS_OF_A_SHORT_RUN = 150;
    /** A later attempt must be this much better, so that the likeliest start decides between equivalent minima. */
    private static final double CLEARLY_BETTER = 1 - 1e-7;

    private final WeightedResiduals objective;
    private final SquaresMinimiser minimiser;
    private final int[] linear;
    private final Map<Integer, double[]> candidates = new TreeMap<>();
    private final double[] given;

    /** A search for the entries of {@code given} that are NaN. */
    StartSearch(Regression regression, double[] given, SquaresMinimiser minimiser) {
        this.objective =
                new WeightedResiduals(regression, regression.observations().thinned(ROWS_USED));
        this.minimiser = minimiser;
        this.linear = regression.model().linear();
        this.given = given.clone();
        CandidateValues source = new CandidateValues(objective.data());
        for (int j : regression.free()) {
            if (Double.isNaN(given[j]) && Arrays.stream(linear).noneMatch(k -> k == j)) {
                Unknown unknown = objective.parameter(j);
                candidates.put(
                        j,
                        within(
                                unknown,
                                regression
                                        .preset()
                                        .flatMap(preset -> preset.roleOf(unknown.name()))
                                        .map(source::forRole)
                                        .orElseGet(source::forAnyRole)));
            }
        }
    }

    private static double[] within(Unknown unknown, double[] values) {
        double[] allowed = DoubleStream.concat(
                        Arrays.stream(values).filter(unknown::allows),
                        unknown.isBounded()
                                ? DoubleStream.of(0, -2, 2).map(u -> BoundTransform.parameter(unknown, u))
                                : DoubleStream.empty())
                .distinct()
                .toArray();
        return allowed.length == 0 ? new double[] {1} : allowed;
    }

    /** A start for every parameter; it has NaN in it if the model is nowhere finite. */
    double[] find() {
        if (candidates.isEmpty()) {
            double[] solved = withLinear(given);
            Arrays.setAll(solved, j -> Double.isNaN(given[j]) ? solved[j] : given[j]);
            return solved;
        }
        Random random = new Random(1);
        double[] best = given;
        double least = Double.POSITIVE_INFINITY;
        for (int attempt = 0; attempt < ATTEMPTS && !minimiser.isCancelled(); attempt++) {
            double[] theta = given.clone();
            boolean first = attempt == 0;
            candidates.forEach((j, values) -> theta[j] = values[first ? 0 : random.nextInt(values.length)]);
            // Sweeps lead many points to one valley, so some attempts go without.
            for (int sweep = 0; sweep < (attempt % 3 == 2 ? 0 : SWEEPS); sweep++) {
                candidates.forEach((j, values) -> improve(theta, j, values));
            }
            double[] reached = minimiser.search(
                    objective, withLinear(theta), objective.regression().free(), linear, EVALUATIONS_OF_A_SHORT_RUN);
            double sum = objective.sumOfSquares(reached);
            if (sum < CLEARLY_BETTER * least) {
                best = reached;
                least = sum;
            }
        }
        return best;
    }

    private void improve(double[] theta, int j, double[] values) {
        double best = theta[j];
        double least = objective.sumOfSquares(withLinear(theta));
        for (int k = 0; k < values.length && !minimiser.isCancelled(); k++) {
            theta[j] = values[k];
            double sum = objective.sumOfSquares(withLinear(theta));
            if (sum < CLEARLY_BETTER * least) {
                best = values[k];
                least = sum;
            }
        }
        theta[j] = best;
    }

    private double[] withLinear(double[] theta) {
        return minimiser.search(objective, theta, linear, linear, 0);
    }
}
