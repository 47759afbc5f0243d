package org.talweg.linesearch;

import java.util.Optional;
import org.talweg.core.Parameters;
import org.talweg.core.search.Line;
import org.talweg.core.search.SearchResult;
import org.talweg.core.search.StepConditions;
import org.talweg.core.search.Trial;

/** {@code weak-wolfe}: doubling and bisection. A. S. Lewis and M. L. Overton, Math. Programming 141 (2013) 135–163. */
public final class WeakWolfe extends WolfeSearch {
    private final boolean cubic;

    /** Creates the search from its declared parameters. */
    public WeakWolfe(Parameters parameters) {
        super(parameters);
        cubic = parameters.flag("cubic");
    }

    @Override
    public Optional<StepConditions> conditions(Line line) {
        return Optional.of(weakConditions(line));
    }

    @Override
    protected SearchResult searchWolfe(Line line, double firstTrial) {
        Trial origin = line.origin();
        Bisection steps = new Bisection(firstTrial);
        Trial low = origin;
        Trial high = origin;
        for (int count = 0; count < maxTrials() && steps.isOpen(); count++) {
            Trial trial = line.trial(steps.alpha());
            boolean decreases = trial.decreasesEnough(origin, c1);
            if (decreases && trial.flattensEnough(origin, c2) && line.admits(trial.alpha())) {
                return SearchResult.found(trial.alpha());
            }
            if (!decreases || trial.slope() > 0) {
                steps.tooLong();
                high = trial;
            } else {
                steps.tooShort();
                low = trial;
            }
            if (cubic) {
                steps.prefer(Interpolation.cubic(low, high));
            }
        }
        return steps.isOpen() ? outOfTrials() : collapsedAt(steps.alpha());
    }
}
