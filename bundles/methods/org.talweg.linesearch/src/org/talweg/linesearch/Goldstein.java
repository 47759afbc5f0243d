package org.talweg.linesearch;

import java.util.List;
import java.util.Optional;
import org.talweg.core.Numbers;
import org.talweg.core.Parameters;
import org.talweg.core.search.Line;
import org.talweg.core.search.SearchResult;
import org.talweg.core.search.StepConditions;

/** {@code goldstein}: c ≤ (φ(α) − φ(0)) / (α φ′(0)) ≤ 1 − c, on values alone. */
public final class Goldstein extends DownhillSearch {
    private final double c;

    /** Creates the search from its declared parameters. */
    public Goldstein(Parameters parameters) {
        super(parameters);
        c = parameters.real("c");
    }

    @Override
    protected SearchResult searchFrom(Line line, double firstTrial) {
        Bisection steps = new Bisection(firstTrial);
        for (int count = 0; count < maxTrials() && steps.isOpen(); count++) {
            double alpha = steps.alpha();
            double ratio = ratio(line, alpha);
            if (ratio > 1 - c) {
                steps.tooShort();
            } else if (ratio >= c && line.admits(alpha)) {
                return SearchResult.found(alpha);
            } else {
                steps.tooLong();
            }
        }
        return steps.isOpen() ? outOfTrials() : collapsedAt(steps.alpha());
    }

    @Override
    public Optional<StepConditions> conditions(Line line) {
        double slope = line.origin().slope();
        return Optional.of(new StepConditions(
                "Goldstein, c = " + Numbers.exact(c),
                alpha -> ratio(line, alpha) >= c && ratio(line, alpha) <= 1 - c,
                List.of(alpha -> c * alpha * slope, alpha -> (1 - c) * alpha * slope)));
    }

    private static double ratio(Line line, double alpha) {
        return (line.value(alpha) - line.origin().value())
                / (alpha * line.origin().slope());
    }
}
