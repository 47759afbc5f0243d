package org.talweg.problems.literature;

import static org.talweg.problems.shapes.Powers.square;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.Start;
import org.talweg.problems.shapes.WindowSum;

/** {@code extended-recipe}: f = Σ over triples (a, b, c) of (a − 5)² + b² + c²/(a − b)². */
public final class ExtendedRecipe extends WindowSum {

    /** Creates the problem from its size and declared parameters. */
    public ExtendedRecipe(Parameters parameters) {
        super(parameters, 3, 3, Start.repeating(2, 5, 1), Minimum.ZERO);
    }

    @Override
    protected double window(double[] x, int at, double[] slopes) {
        double a = x[at];
        double b = x[at + 1];
        double c = x[at + 2];
        double ratio = c / (a - b);
        slopes[2] = 2 * ratio / (a - b);
        slopes[0] = 2 * (a - 5) - ratio * slopes[2];
        slopes[1] = 2 * b + ratio * slopes[2];
        return square(a - 5) + b * b + ratio * ratio;
    }
}
