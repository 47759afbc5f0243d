package org.talweg.fit.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.talweg.core.internal.Wording;

/** Standard errors and correlations from the covariance s² (JᵀJ)⁻¹, with s² = r·r per degree of freedom. */
final class Uncertainty {
    /** Along a direction with a smaller singular value, the data determine nothing. */
    private static final double UNDETERMINED = 1e-11;
    /** Along one with a smaller one than this, hardly anything. */
    private static final double WEAK = 1e-7;
    /** The least component with which a parameter takes part in such a direction. */
    private static final double INVOLVED = 1e-4;

    private static final double CONFIDENCE = 0.95;

    private final WeightedResiduals objective;
    private final double[] theta;
    private final int[] inside;
    private final Linearisation linearisation;
    private final int degreesOfFreedom;
    private final double deviation;

    Uncertainty(WeightedResiduals objective, double[] theta) {
        this.objective = objective;
        this.theta = theta;
        inside = IntStream.range(0, theta.length)
                .filter(j -> theta[j] > objective.parameter(j).lower()
                        && theta[j] < objective.parameter(j).upper())
                .toArray();
        linearisation = new Linearisation(objective, theta, inside);
        degreesOfFreedom = objective.size()
                - inside.length
                + (linearisation.isFinite() ? directionsBelow(UNDETERMINED).length : 0);
        deviation = degreesOfFreedom > 0 ? Math.sqrt(objective.sumOfSquares(theta) / degreesOfFreedom) : Double.NaN;
    }

    int degreesOfFreedom() {
        return degreesOfFreedom;
    }

    /** How many combinations of the parameters the data determine; none if the derivatives are not finite. */
    int determined() {
        return linearisation.isFinite() ? objective.size() - degreesOfFreedom : 0;
    }

    /** The parameters that are neither fixed nor on a bound. */
    int[] inside() {
        return inside;
    }

    /** Whether the Jacobian is well enough conditioned for the convergence test and the errors to be trusted. */
    boolean isWellConditioned() {
        return linearisation.isFinite() && directionsBelow(WEAK).length == 0;
    }

    List<Estimate> estimates() {
        double quantile = degreesOfFreedom > 0
                ? new TDistribution(degreesOfFreedom).inverseCumulativeProbability((1 + CONFIDENCE) / 2)
                : Double.NaN;
        return IntStream.range(0, theta.length)
                .mapToObj(j -> {
                    int k = Arrays.binarySearch(inside, j);
                    double error = isDetermined(k)
                            ? deviation * Math.sqrt(covariance(k, k)) / linearisation.scale(k)
                            : Double.NaN;
                    String held = objective.parameter(j).isFixed() ? "fixed" : "at its bound";
                    String remark = isDetermined(k) ? "" : "not determined";
                    return new Estimate(
                            objective.parameter(j).name(),
                            theta[j],
                            error,
                            theta[j] - quantile * error,
                            theta[j] + quantile * error,
                            k < 0 ? held : remark);
                })
                .toList();
    }

    /** For all parameters, row by row; NaN for one without a standard error. */
    List<double[]> correlations() {
        int[] places = IntStream.range(0, theta.length)
                .map(j -> Arrays.binarySearch(inside, j))
                .toArray();
        return Arrays.stream(places)
                .mapToObj(a -> Arrays.stream(places)
                        .mapToDouble(b -> correlation(a, b))
                        .toArray())
                .toList();
    }

    private double correlation(int a, int b) {
        if (!isDetermined(a) || !isDetermined(b)) {
            return Double.NaN;
        }
        return a == b ? 1 : Math.clamp(covariance(a, b) / Math.sqrt(covariance(a, a) * covariance(b, b)), -1, 1);
    }

    List<String> warnings() {
        if (!linearisation.isFinite()) {
            return List.of("The model's derivatives are not finite here, so there are no standard errors.");
        }
        List<String> warnings = new ArrayList<>();
        for (List<Integer> group : groups(UNDETERMINED)) {
            warnings.add(
                    group.size() == 1
                            ? names(group) + " has no effect on the fit, so its value means nothing."
                            : names(group) + " cannot be told apart: the data determine only a combination of them."
                                    + " Fix one, or simplify the model.");
        }
        groups(WEAK).stream()
                .filter(group -> group.stream().anyMatch(this::isDetermined))
                .forEach(group ->
                        warnings.add(names(group) + " can hardly be told apart: changes in them all but cancel."));
        if (degreesOfFreedom == 0) {
            warnings.add("There are no more observations than parameters, so there are no standard errors.");
        }
        return warnings;
    }

    /**
     * The groups of parameters that the singular vectors below the threshold link together. The projector onto those
     * vectors is used, since it does not depend on their basis.
     */
    private List<List<Integer>> groups(double threshold) {
        int[] weak = directionsBelow(threshold);
        List<List<Integer>> groups = new ArrayList<>();
        for (int k = 0; k < inside.length; k++) {
            int member = k;
            if (overlap(weak, k, k) > INVOLVED * INVOLVED) {
                List<Integer> merged = new ArrayList<>(List.of(k));
                groups.removeIf(group ->
                        group.stream().anyMatch(i -> Math.abs(overlap(weak, i, member)) > INVOLVED * INVOLVED)
                                && merged.addAll(group));
                groups.add(merged.stream().sorted().toList());
            }
        }
        return groups;
    }

    private double overlap(int[] directions, int a, int b) {
        return Arrays.stream(directions)
                .mapToDouble(d -> linearisation.direction(d, a) * linearisation.direction(d, b))
                .sum();
    }

    private String names(List<Integer> group) {
        return Wording.all(
                group.stream().map(k -> objective.parameter(inside[k]).name()).toList());
    }

    private boolean isDetermined(int k) {
        return k >= 0
                && linearisation.isFinite()
                && overlap(directionsBelow(UNDETERMINED), k, k) <= INVOLVED * INVOLVED;
    }

    private int[] directionsBelow(double threshold) {
        return IntStream.range(0, inside.length)
                .filter(k -> linearisation.sigma(k) <= threshold)
                .toArray();
    }

    private double covariance(int a, int b) {
        return linearisation.scaledCovariance(a, b, UNDETERMINED);
    }
}
