package org.talweg.core.check;

import java.util.Arrays;
import java.util.Optional;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Gradient;
import org.talweg.core.problem.Problem;

/**
 * Compares a problem's gradient with differences of its values. A component is reported only if it lies well outside
 * the range of the forward and backward quotients at every step size tried, so kinks, bad scaling and rounding raise no
 * alarm.
 */
public final class GradientCheck {
    private static final double[] STEPS = {1e-5, 1e-7, 1e-3, 1e-9};
    private static final double RELATIVE_MARGIN = 1e-3;
    /** Rounding errors in f of this many units in the last place are put down to noise. */
    private static final double NOISE_IN_ULPS = 1e4;
    /** Beyond this n only the half that disagrees more is followed, at O(log n) evaluations. */
    private static final int MOST_CHECKED_ONE_BY_ONE = 32;

    private final Problem problem;
    private final double[] x;
    private final double[] gradient;
    private final double[] moved;
    private final double value;

    /**
     * A component of the gradient that the values contradict.
     *
     * @param index its position, from 0
     * @param stated what the problem gives
     * @param estimated what differences give
     */
    public record Mismatch(int index, double stated, double estimated) {}

    private GradientCheck(Problem problem, Gradient source, double[] x) {
        this.problem = problem;
        this.x = x;
        this.gradient = new double[x.length];
        this.moved = x.clone();
        this.value = source.valueAndGradient(x, gradient);
    }

    /** A wrong component at x, if one can be found; nothing for a problem that has no gradient. */
    public static Optional<Mismatch> at(Problem problem, double[] x) {
        return problem.ability(Gradient.class).flatMap(source -> new GradientCheck(problem, source, x).find());
    }

    private Optional<Mismatch> find() {
        int from = 0;
        int to = x.length;
        while (to - from > MOST_CHECKED_ONE_BY_ONE) {
            int middle = (from + to) >>> 1;
            if (compare(from, middle, STEPS[0]).error()
                    >= compare(middle, to, STEPS[0]).error()) {
                to = middle;
            } else {
                from = middle;
            }
        }
        for (int i = from; i < to; i++) {
            if (isContradicted(i)) {
                double estimated = compare(i, i + 1, STEPS[0]).central() / weight(i);
                return Optional.of(new Mismatch(i, gradient[i], estimated));
            }
        }
        return Optional.empty();
    }

    private boolean isContradicted(int index) {
        int contradictions = 0;
        for (double step : STEPS) {
            Slopes slopes = compare(index, index + 1, step);
            double margin = RELATIVE_MARGIN * Math.max(Math.abs(slopes.stated()), Math.abs(slopes.central()))
                    + 2 * slopes.spread();
            if (slopes.error() <= margin) {
                return false;
            }
            if (slopes.error() > margin + NOISE_IN_ULPS * Math.ulp(value) / step) {
                contradictions++;
            }
        }
        return contradictions >= 2 && !isBesideAPole(index);
    }

    /** Where f is smooth the two quotients close in as the step shrinks. Across a pole they draw apart. */
    private boolean isBesideAPole(int index) {
        double finest = Arrays.stream(STEPS).min().orElseThrow();
        double spread = compare(index, index + 1, finest).spread();
        return spread > 10 * compare(index, index + 1, STEPS[0]).spread() + NOISE_IN_ULPS * Math.ulp(value) / finest
                && spread * finest > Math.abs(value);
    }

    private record Slopes(double stated, double forward, double backward) {
        double central() {
            return (forward + backward) / 2;
        }

        double spread() {
            return Math.abs(forward - backward);
        }

        double error() {
            return Math.abs(stated - central());
        }
    }

    /** The slopes along a direction that moves the variables in [from, to). */
    private Slopes compare(int from, int to, double step) {
        double stated = 0;
        for (int i = from; i < to; i++) {
            stated += weight(i) * gradient[i];
        }
        return new Slopes(stated, (valueAt(from, to, step) - value) / step, (value - valueAt(from, to, -step)) / step);
    }

    private double valueAt(int from, int to, double step) {
        for (int i = from; i < to; i++) {
            moved[i] = x[i] + step * weight(i);
        }
        double result = Vectors.isFinite(moved) ? problem.value(moved) : Double.NaN;
        System.arraycopy(x, from, moved, from, to - from);
        return result;
    }

    /** Uneven, so that the errors of neighbouring components do not cancel. */
    private double weight(int index) {
        return Math.max(1, Math.abs(x[index])) * (1 + index % 7 / 7.0);
    }
}
