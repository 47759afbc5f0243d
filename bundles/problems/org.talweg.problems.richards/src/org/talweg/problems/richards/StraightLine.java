package org.talweg.problems.richards;

/**
 * The line y = intercept + slope · x.
 *
 * @param intercept y at x = 0
 * @param slope dy/dx
 */
record StraightLine(double intercept, double slope) {
    /** The regression of y on x; NaN if all x are equal. */
    static StraightLine fit(double[] x, double[] y) {
        double meanX = mean(x);
        double meanY = mean(y);
        double products = 0;
        double squares = 0;
        for (int i = 0; i < x.length; i++) {
            products += (x[i] - meanX) * (y[i] - meanY);
            squares += (x[i] - meanX) * (x[i] - meanX);
        }
        double slope = products / squares;
        return new StraightLine(meanY - slope * meanX, slope);
    }

    /** Summed about the first value, so that equal values are exactly their own mean. */
    static double mean(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value - values[0];
        }
        return values[0] + sum / values.length;
    }

    double residualSum(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            double residual = y[i] - intercept - slope * x[i];
            sum += residual * residual;
        }
        return sum;
    }
}
