package org.talweg.linesearch.values;

import org.talweg.core.Parameters;

/** {@code powell-quadratic}: keeps three points, and tries the vertex of their parabola. */
public final class PowellQuadratic extends ValueSearch {
    private static final int MOST_ROUNDS = 100;
    private static final double GROWTH = 4;

    private final double maxStep;
    /** The three points in order of α, and room for a fourth. */
    private final double[] steps = new double[4];

    private final double[] values = new double[4];

    /** Creates the search from its declared parameters. */
    public PowellQuadratic(Parameters parameters) {
        super(parameters);
        maxStep = parameters.real("max_step");
    }

    @Override
    public void explore(LineValues phi, double step, double accuracy) {
        insert(0, 0, phi.origin());
        insert(1, step, phi.at(step));
        double third = values[0] >= values[1] ? 2 * step : -step;
        insert(2, third, phi.at(third));
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double best = steps[lowestOf(3)];
            // A refined search lengthens its steps gradually, since one far point with a huge value would keep every
            // later vertex beside the near points.
            double reach = Math.min(maxStep, Math.max(maxStep * (step / firstStep()), GROWTH * Math.abs(best)));
            double a = Math.clamp(proposal(), best - reach, best + reach);
            if (values[0] == values[1] && values[1] == values[2] || isNearAPoint(a, accuracy)) {
                return;
            }
            insert(3, a, phi.at(a));
            if (lowestOf(4) >= 2) {
                System.arraycopy(steps, 1, steps, 0, 3);
                System.arraycopy(values, 1, values, 0, 3);
            }
        }
        phi.stretch();
    }

    /** The vertex, or ±∞ towards the lower end if the parabola has no minimum. */
    private double proposal() {
        double left = (values[1] - values[0]) / (steps[1] - steps[0]);
        double right = (values[2] - values[1]) / (steps[2] - steps[1]);
        double curvature = (right - left) / (steps[2] - steps[0]);
        if (!Double.isFinite(curvature)) {
            return withoutParabola();
        }
        if (curvature > 0) {
            return (steps[0] + steps[1] - left / curvature) / 2;
        }
        return values[2] < values[0] ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }

    /** Halves the way to the higher end from a lowest point in the middle, and otherwise steps outwards. */
    private double withoutParabola() {
        int best = lowestOf(3);
        if (best != 1) {
            return 2 * steps[best] - steps[1];
        }
        boolean leftwards = values[0] == values[2] ? steps[1] - steps[0] > steps[2] - steps[1] : values[0] > values[2];
        return (steps[1] + steps[leftwards ? 0 : 2]) / 2;
    }

    private boolean isNearAPoint(double a, double accuracy) {
        return !(Math.min(Math.abs(a - steps[0]), Math.min(Math.abs(a - steps[1]), Math.abs(a - steps[2]))) > accuracy);
    }

    private int lowestOf(int count) {
        int lowest = 0;
        for (int i = 1; i < count; i++) {
            lowest = values[i] < values[lowest] ? i : lowest;
        }
        return lowest;
    }

    /** Adds a point to the first {@code count}, in order. */
    private void insert(int count, double step, double value) {
        int place = count;
        for (; place > 0 && steps[place - 1] > step; place--) {
            steps[place] = steps[place - 1];
            values[place] = values[place - 1];
        }
        steps[place] = step;
        values[place] = value;
    }
}
