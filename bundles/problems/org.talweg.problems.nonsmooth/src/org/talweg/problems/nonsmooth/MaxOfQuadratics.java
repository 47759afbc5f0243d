package org.talweg.problems.nonsmooth;

import java.util.Arrays;
import java.util.List;
import org.talweg.core.math.Vectors;

/**
 * F = max_i q_i, with a proximal map by ascent on the dual. For weights w on the simplex, the z that minimises
 * Σ w_i q_i(z) + ‖z − x‖²/(2 lambda) has a closed form, and that minimum is a lower bound on Q. So
 * max_i q_i(z) − Σ w_i q_i(z) certifies the gap. Each round moves weight from the lowest piece that has any to the
 * highest. Every call begins afresh, so that f depends on x and the tolerance alone.
 */
final class MaxOfQuadratics implements ProximalFunction {
    /** If the gap has not shrunk for this many rounds, it is taken to be rounding error. */
    private static final int MAX_ROUNDS_WITHOUT_PROGRESS = 100;

    private final List<Piece> pieces;
    private final double[] weights;
    private final double[] values;
    private final double[] z;
    private final double[] curvatures;

    MaxOfQuadratics(List<Piece> pieces) {
        this.pieces = List.copyOf(pieces);
        weights = new double[pieces.size()];
        values = new double[pieces.size()];
        z = new double[pieces.getFirst().linear().length];
        curvatures = new double[z.length];
    }

    @Override
    public double value(double[] point) {
        return values[highestAt(point)];
    }

    @Override
    public void proximalPoint(double[] x, double lambda, double gap, double[] p, double[] gradient) {
        Arrays.fill(weights, 1.0 / weights.length);
        Arrays.fill(p, Double.NaN);
        Arrays.fill(gradient, Double.NaN);
        double smallest = Double.POSITIVE_INFINITY;
        for (int idle = 0; smallest > gap && idle < MAX_ROUNDS_WITHOUT_PROGRESS; idle++) {
            minimiseWeightedSum(x, lambda);
            int high = highestAt(z);
            int low = high;
            double certified = 0;
            for (int i = 0; i < weights.length; i++) {
                certified += weights[i] * (values[high] - values[i]);
                low = weights[i] > 0 && values[i] < values[low] ? i : low;
            }
            if (certified < smallest) {
                smallest = certified;
                Vectors.copy(z, p);
                weightedGradient(gradient);
                idle = 0;
            }
            if (low != high) {
                shiftWeight(low, high);
            }
        }
    }

    private void minimiseWeightedSum(double[] x, double lambda) {
        for (int j = 0; j < z.length; j++) {
            double numerator = x[j] / lambda;
            curvatures[j] = 1 / lambda;
            for (int i = 0; i < weights.length; i++) {
                numerator -= weights[i] * pieces.get(i).linear()[j];
                curvatures[j] += 2 * weights[i] * pieces.get(i).squares()[j];
            }
            z[j] = numerator / curvatures[j];
        }
    }

    /** Σ w_i ∇q_i(z), which is (x − z)/lambda. */
    private void weightedGradient(double[] gradient) {
        Arrays.fill(gradient, 0);
        for (int i = 0; i < weights.length; i++) {
            for (int j = 0; j < z.length; j++) {
                gradient[j] += weights[i] * pieces.get(i).slope(z, j);
            }
        }
    }

    /**
     * Moves weight from the low piece to the high one, by a Newton step on the dual, whose slope is q_high − q_low. The
     * dual's curvature varies as the inverse cube of {@code curvatures[j]}, so to be safe the step may lower those by
     * a fifth at most.
     */
    private void shiftWeight(int low, int high) {
        double dualCurvature = 0;
        double limit = weights[low];
        for (int j = 0; j < z.length; j++) {
            double difference = pieces.get(high).slope(z, j) - pieces.get(low).slope(z, j);
            dualCurvature += difference * difference / curvatures[j];
            double loss = 2 * (pieces.get(low).squares()[j] - pieces.get(high).squares()[j]);
            limit = loss > 0 ? Math.min(limit, curvatures[j] / (5 * loss)) : limit;
        }
        double shift = Math.min(limit, (values[high] - values[low]) / dualCurvature);
        weights[low] -= shift;
        weights[high] += shift;
    }

    /** Evaluates every piece, and returns the index of the highest. */
    private int highestAt(double[] point) {
        int highest = 0;
        for (int i = 0; i < values.length; i++) {
            values[i] = pieces.get(i).value(point);
            highest = values[i] > values[highest] ? i : highest;
        }
        return highest;
    }
}
