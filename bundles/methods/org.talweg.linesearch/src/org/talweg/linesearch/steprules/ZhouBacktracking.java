package org.talweg.linesearch.steprules;

import java.util.List;
import java.util.Optional;
import org.talweg.core.Numbers;
import org.talweg.core.Parameters;
import org.talweg.core.search.Line;
import org.talweg.core.search.LineSearch;
import org.talweg.core.search.SearchResult;
import org.talweg.core.search.StepConditions;

/** {@code zhou-backtracking}: shortens γ = |g·d|/d·d until φ(α) ≤ φ(0) − delta α² d·d + 2ε. */
public final class ZhouBacktracking implements LineSearch {
    private final double delta;
    private final double rho;
    private final double rho1;
    private final int maxTrials;

    /** Creates the search from its declared parameters. */
    public ZhouBacktracking(Parameters parameters) {
        delta = parameters.real("delta");
        rho = parameters.real("rho");
        rho1 = parameters.real("rho1");
        maxTrials = parameters.integer("max-trials");
    }

    @Override
    public SearchResult search(Line line) {
        double length = line.directionNorm();
        double epsilon = line.tolerance();
        if (length == 0 && epsilon > 0) {
            // The inexact gradient is 0: stay, and look again with the next tolerance.
            return SearchResult.found(0);
        }
        double alpha = Math.abs(line.origin().slope()) / length / length;
        for (int count = 0; count < maxTrials; count++) {
            if (isLowEnough(line, alpha, length) && line.admits(alpha)) {
                return SearchResult.found(alpha);
            }
            alpha *= rho;
        }
        return SearchResult.failed("no acceptable step in " + Numbers.count(maxTrials, "trial"));
    }

    @Override
    public Optional<StepConditions> conditions(Line line) {
        double length = line.directionNorm();
        double epsilon = line.tolerance();
        return Optional.of(new StepConditions(
                "a decrease of delta‖αd‖², delta = " + Numbers.exact(delta),
                alpha -> isLowEnough(line, alpha, length),
                List.of(alpha -> 2 * epsilon - delta * alpha * length * alpha * length)));
    }

    private boolean isLowEnough(Line line, double alpha, double length) {
        double ceiling = line.origin().value() + 2 * line.tolerance();
        double value = line.value(alpha, rho1 * line.tolerance());
        double distance = alpha * length;
        // The required decrease can round to nothing, so a step must also be strictly below the ceiling.
        return value < ceiling && value <= ceiling - delta * distance * distance;
    }
}
