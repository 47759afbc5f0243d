package org.talweg.linesearch;

import java.util.List;
import java.util.function.BiPredicate;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import org.talweg.core.Parameters;
import org.talweg.core.search.Line;
import org.talweg.core.search.SearchResult;
import org.talweg.core.search.StepConditions;
import org.talweg.core.search.Trial;

/** A search for the Wolfe conditions that keeps working where differences of f are lost in rounding. */
public abstract class WolfeSearch extends DownhillSearch {
    /** The constant of sufficient decrease. */
    protected final double c1;
    /** The constant of the curvature condition. */
    protected final double c2;

    private final double noise;

    /** Reads {@code c1}, {@code c2} and {@code noise}, besides what every {@link DownhillSearch} does. */
    protected WolfeSearch(Parameters parameters) {
        super(parameters);
        c1 = parameters.real("c1");
        c2 = parameters.real("c2");
        noise = parameters.real("noise");
        requireOrdered(c1, c2);
    }

    static void requireOrdered(double c1, double c2) {
        if (c1 > c2) {
            throw new InputException("c1 = " + Numbers.exact(c1) + " must not exceed c2 = " + Numbers.exact(c2)
                    + ", or no step need meet both conditions");
        }
    }

    @Override
    protected final SearchResult searchFrom(Line line, double firstTrial) {
        return searchWolfe(new DenoisedLine(line, noise), firstTrial);
    }

    /** Searches a line whose values are changes from φ(0), estimated from slopes where they are mere noise. */
    protected abstract SearchResult searchWolfe(Line line, double firstTrial);

    /** The strong Wolfe conditions on that line, for {@link #conditions}. */
    protected final StepConditions strongConditions(Line line) {
        return withDecrease("strong Wolfe", line, (trial, origin) -> trial.isFlatEnough(origin, c2));
    }

    /** The weak Wolfe conditions on that line, for {@link #conditions}. */
    protected final StepConditions weakConditions(Line line) {
        return withDecrease("weak Wolfe", line, (trial, origin) -> trial.flattensEnough(origin, c2));
    }

    private StepConditions withDecrease(String name, Line plainLine, BiPredicate<Trial, Trial> curvature) {
        Line line = new DenoisedLine(plainLine, noise);
        Trial origin = line.origin();
        return new StepConditions(
                name + ", c1 = " + Numbers.exact(c1) + ", c2 = " + Numbers.exact(c2),
                alpha -> {
                    Trial trial = line.trial(alpha);
                    return trial.decreasesEnough(origin, c1) && curvature.test(trial, origin);
                },
                List.of(alpha -> c1 * alpha * origin.slope()));
    }
}
