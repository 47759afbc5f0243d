package org.talweg.analysis;

import java.util.Optional;

/**
 * How a comparison is judged. Every figure, table and sentence of a {@link Comparison} follows it.
 *
 * @param measure the cost
 * @param tolerance when a run counts as solved
 * @param sameMinimumOnly whether to leave out the problems on which runs converged to different minima
 * @param baseline the solver that the others are set against; the first one if absent
 */
public record Criteria(Measure measure, Tolerance tolerance, boolean sameMinimumOnly, Optional<String> baseline) {
    /** Evaluations until the referee's convergence, on all problems. */
    public static final Criteria DEFAULT = new Criteria(Measure.EVALUATIONS, Tolerance.AS_RUN, false, Optional.empty());

    /** These criteria with another cost. */
    public Criteria withMeasure(Measure newMeasure) {
        return new Criteria(newMeasure, tolerance, sameMinimumOnly, baseline);
    }

    /** These criteria with another test. */
    public Criteria withTolerance(Tolerance newTolerance) {
        return new Criteria(measure, newTolerance, sameMinimumOnly, baseline);
    }

    /** These criteria, leaving out different minima or not. */
    public Criteria withSameMinimumOnly(boolean only) {
        return new Criteria(measure, tolerance, only, baseline);
    }

    /** These criteria with another baseline, by its label. */
    public Criteria withBaseline(String solver) {
        return new Criteria(measure, tolerance, sameMinimumOnly, Optional.of(solver));
    }

    /** A line for a caption. */
    public String describe() {
        return "Cost: " + measure.noun() + ". Solved: " + tolerance.label() + "."
                + (sameMinimumOnly ? " Problems with different minima are left out." : "");
    }
}
