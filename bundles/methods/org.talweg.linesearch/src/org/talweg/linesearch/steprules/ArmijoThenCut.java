package org.talweg.linesearch.steprules;

import org.talweg.core.Parameters;
import org.talweg.core.search.Line;
import org.talweg.core.search.SearchResult;
import org.talweg.core.search.Trial;

/**
 * {@code retard-armijo}: the first of α = 1, 0.2, 0.04, … with φ(α) − φ(0) ≤ 0.1 α (1 − α/2) φ′(0), cut once if φ(α)
 * &gt; F − γ α ‖g‖².
 */
public final class ArmijoThenCut extends CuttingSearch {
    private static final double SHARE = 0.1;
    private static final double SHRINK = 0.2;

    /** Creates the search from its declared parameters. */
    public ArmijoThenCut(Parameters parameters) {
        super(parameters);
    }

    @Override
    protected SearchResult searchFrom(Line line, double firstTrial) {
        Trial origin = line.origin();
        // Beyond 1 the factor α (1 − α/2) falls again, and beyond 2 it would let f rise.
        double alpha = Math.min(1, firstTrial);
        for (int count = 0; count < maxTrials(); count++) {
            if (line.value(alpha) - origin.value() <= SHARE * alpha * (1 - alpha / 2) * origin.slope()) {
                double norm = line.gradientNorm();
                return keepOrCut(line, alpha, margin * alpha * norm * norm);
            }
            line.tally("reductions");
            alpha *= SHRINK;
        }
        return outOfTrials();
    }
}
