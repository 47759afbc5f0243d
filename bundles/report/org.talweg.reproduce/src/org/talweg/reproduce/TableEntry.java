package org.talweg.reproduce;

import java.util.List;

/**
 * What a table gives for one solver on one problem, or the sum over several. A figure that is not given is NaN.
 *
 * @param iterations the iterations
 * @param evaluations the evaluations, as the paper counts them
 * @param finalValue f at the end
 * @param failures how many of the runs failed
 */
public record TableEntry(double iterations, double evaluations, double finalValue, int failures) {
    /** No figures at all. */
    public static final TableEntry NONE = new TableEntry(Double.NaN, Double.NaN, Double.NaN, 0);

    static TableEntry of(List<Rerun> runs, CostMeasure evaluations) {
        return new TableEntry(
                CostMeasure.ITERATIONS.total(runs),
                evaluations.total(runs),
                runs.size() == 1 ? runs.getFirst().outcome().best().value() : Double.NaN,
                (int) runs.stream().filter(run -> !run.solved()).count());
    }
}
