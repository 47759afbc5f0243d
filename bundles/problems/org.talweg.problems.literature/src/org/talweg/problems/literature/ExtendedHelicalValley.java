package org.talweg.problems.literature;

import org.talweg.core.Parameters;
import org.talweg.problems.mgh.HelicalValley;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.Start;
import org.talweg.problems.shapes.WindowSum;

/**
 * {@code extended-helical-valley}: f = Σ over triples (a, b, c) of 100 ((c − 10θ)² + (√(a² + b²) − 1)²) + c²; θ =
 * atan(b/a)/2π, plus ½ if a &lt; 0.
 */
public final class ExtendedHelicalValley extends WindowSum {
    private final HelicalValley valley = new HelicalValley();
    private final double[] triple = new double[3];

    /** Creates the problem from its size and declared parameters. */
    public ExtendedHelicalValley(Parameters parameters) {
        super(parameters, 3, 3, Start.repeating(-1, 0, 0), Minimum.ZERO);
    }

    @Override
    protected double window(double[] x, int at, double[] slopes) {
        System.arraycopy(x, at, triple, 0, 3);
        return valley.valueAndGradient(triple, slopes);
    }
}
