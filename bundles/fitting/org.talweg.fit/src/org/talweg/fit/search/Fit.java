package org.talweg.fit.search;

import java.util.Arrays;
import java.util.List;
import org.talweg.fit.model.Observations;
import org.talweg.fit.model.Regression;

/**
 * The result of a fit.
 *
 * @param regression what was fitted
 * @param converged whether the parameters are at a minimum of the sum of squares
 * @param estimates the parameters
 * @param correlations between them, row by row
 * @param sumOfSquares the weighted residual sum of squares
 * @param degreesOfFreedom the observations less the parameters that they determine
 * @param evaluations the points that the solver evaluated, in the search for a start too
 * @param warnings what the user should know, in sentences
 */
public record Fit(
        Regression regression,
        boolean converged,
        List<Estimate> estimates,
        List<double[]> correlations,
        double sumOfSquares,
        int degreesOfFreedom,
        long evaluations,
        List<String> warnings) {
    /** The estimate of a weighted residual's standard deviation; NaN with no degree of freedom. */
    public double residualDeviation() {
        return degreesOfFreedom > 0 ? Math.sqrt(sumOfSquares / degreesOfFreedom) : Double.NaN;
    }

    /** The names of the parameters that enter linearly, and so need no start. */
    public List<String> linear() {
        return Arrays.stream(regression.model().linear())
                .mapToObj(j -> estimates.get(j).name())
                .toList();
    }

    /** The model's right side at these values of each predictor. */
    public double[] predict(List<double[]> predictors, int count) {
        double[] ones = new double[count];
        Arrays.fill(ones, 1);
        double[] values = new double[count];
        new WeightedResiduals(regression, new Observations(new int[count], predictors, new double[count], ones))
                .residuals(estimates.stream().mapToDouble(Estimate::value).toArray(), values);
        return values;
    }

    /** The same at the observations. */
    public double[] fitted() {
        return predict(
                regression.observations().predictors(),
                regression.observations().size());
    }
}
