package org.talweg.core.descent;

import java.util.Optional;
import org.talweg.core.run.Run;
import org.talweg.core.run.Solver;
import org.talweg.core.search.LineSearch;

/** A direction rule and a line search, joined by the one descent loop. */
public final class DescentSolver implements Solver {
    private final DirectionRule rule;
    private final LineSearch search;

    /** Joins two parts that have not served another run. */
    public DescentSolver(DirectionRule rule, LineSearch search) {
        this.rule = rule;
        this.search = search;
    }

    @Override
    public void minimise(Run run) {
        Optional<Solver> substitute = run.hasGradient() ? Optional.empty() : rule.withoutGradient();
        if (substitute.isPresent()) {
            substitute.get().minimise(run);
            return;
        }
        rule.prepare(run);
        new Descent(run, rule, search).iterate();
    }

    @Override
    public int workVectors() {
        return Descent.VECTORS + rule.stepVectors();
    }

    @Override
    public double storage(int n, int m) {
        return rule.storage(n, m);
    }
}
