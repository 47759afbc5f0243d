package org.talweg.linesearch;

import java.util.List;
import java.util.Optional;
import org.talweg.core.Numbers;
import org.talweg.core.Parameters;
import org.talweg.core.search.Line;
import org.talweg.core.search.SearchResult;
import org.talweg.core.search.StepConditions;
import org.talweg.core.search.Trial;

/** Shortens the step until φ(α) ≤ R + c1 α φ′(0), on values alone. Subclasses choose the reference value R. */
public abstract class Backtracking extends DownhillSearch {
    private final double c1;
    private final double shrink;
    private double reference;

    /** Reads {@code c1} and {@code shrink}, besides what every {@link DownhillSearch} does. */
    protected Backtracking(Parameters parameters) {
        super(parameters);
        c1 = parameters.real("c1");
        shrink = parameters.real("shrink");
    }

    /** R for an iterate with this value. Called once for each line, in order. */
    protected abstract double reference(double value);

    @Override
    protected final SearchResult searchFrom(Line line, double firstTrial) {
        Trial origin = line.origin();
        reference = reference(origin.value());
        double alpha = firstTrial;
        for (int count = 0; count < maxTrials(); count++) {
            if (isLowEnough(line, alpha) && line.admits(alpha)) {
                return SearchResult.found(alpha);
            }
            alpha *= shrink;
        }
        return outOfTrials();
    }

    @Override
    public Optional<StepConditions> conditions(Line line) {
        Trial origin = line.origin();
        double allowance = reference - origin.value();
        return Optional.of(new StepConditions(
                (allowance > 0 ? "non-monotone Armijo" : "Armijo") + ", c1 = " + Numbers.exact(c1),
                alpha -> isLowEnough(line, alpha),
                List.of(alpha -> allowance + c1 * alpha * origin.slope())));
    }

    private boolean isLowEnough(Line line, double alpha) {
        double value = line.value(alpha);
        // The required decrease can round to nothing, so a step must also be strictly lower.
        return value < reference
                && value <= reference + c1 * alpha * line.origin().slope();
    }
}
