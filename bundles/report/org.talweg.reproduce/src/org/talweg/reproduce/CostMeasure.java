package org.talweg.reproduce;

import java.util.List;
import java.util.function.ToLongFunction;
import org.talweg.core.run.Count;

/**
 * A cost of a run. Time is none, since a verdict must be the same on every machine.
 *
 * @param name a plural noun, for sentences
 * @param amount the cost of a run
 */
public record CostMeasure(String name, ToLongFunction<Rerun> amount) {
    /** Accepted steps. */
    public static final CostMeasure ITERATIONS = of("iterations", Count.ITERATIONS);

    /** Points evaluated, whether for f, g or both. */
    public static final CostMeasure EVALUATIONS = of("evaluations", Count.EVALUATIONS);

    /** Values of f. */
    public static final CostMeasure VALUES = of("function evaluations", Count.FUNCTION_EVALUATIONS);

    /** One of the referee's counts. */
    public static CostMeasure of(String name, Count count) {
        return new CostMeasure(name, run -> run.count(count));
    }

    /** The sum over some runs. */
    public long total(List<Rerun> runs) {
        return runs.stream().mapToLong(amount).sum();
    }
}
