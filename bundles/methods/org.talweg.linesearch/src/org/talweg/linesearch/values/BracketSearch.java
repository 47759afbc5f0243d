package org.talweg.linesearch.values;

import org.talweg.core.Parameters;

/** Brackets a minimum as Davies, Swann and Campey do, and cuts the bracket down in ratios that a subclass chooses. */
public abstract class BracketSearch extends ValueSearch {
    private static final int MOST_DOUBLINGS = 100;
    /** The largest reduction of a bracket; a narrower one would be lost in rounding. */
    private static final double LARGEST_REDUCTION = 1e15;

    BracketSearch(Parameters parameters) {
        super(parameters);
    }

    /** The share of the bracket that each cut keeps, for cuts that shorten it {@code reduction} times in all. */
    abstract double[] ratios(double reduction);

    @Override
    public final void explore(LineValues phi, double step, double accuracy) {
        double stride = step;
        double value = phi.at(stride);
        if (value >= phi.origin()) {
            stride = -step;
            value = phi.at(stride);
        }
        if (value >= phi.origin()) {
            cut(phi, -step, step, accuracy);
            return;
        }
        double reached = stride;
        for (int i = 0; i < MOST_DOUBLINGS; i++) {
            double farther = phi.at(reached + 2 * stride);
            if (farther >= value) {
                // With the midpoint of the last stride, the last four points are evenly spaced.
                double centre = phi.at(reached + stride) < value ? reached + stride : reached;
                cut(phi, centre - Math.abs(stride), centre + Math.abs(stride), accuracy);
                return;
            }
            stride *= 2;
            reached += stride;
            value = farther;
        }
        phi.stretch();
    }

    /**
     * The interior point that survives a cut is reused. Computed again, it would differ by rounding and cost a value.
     */
    private void cut(LineValues phi, double from, double to, double accuracy) {
        double[] ratios = ratios(Math.min((to - from) / accuracy, LARGEST_REDUCTION));
        if (ratios.length == 0) {
            return;
        }
        double near = from;
        double far = to;
        double kept = far - ratios[0] * (far - near);
        double keptValue = phi.at(kept);
        for (double ratio : ratios) {
            double tried = near + ratio * (far - near);
            double value = phi.at(tried);
            // A tie, as between two infinite values, goes to the side of the lowest point seen.
            if (value < keptValue
                    || value == keptValue && Math.abs(tried - phi.bestStep()) < Math.abs(kept - phi.bestStep())) {
                near = kept;
                kept = tried;
                keptValue = value;
            } else {
                far = near;
                near = tried;
            }
        }
    }
}
