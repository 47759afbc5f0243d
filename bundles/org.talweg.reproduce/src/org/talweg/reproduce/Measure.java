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
public record Measure(String name, ToLongFunction<Rerun> amount) {
    /** Accepted steps. */
    public static final Measure ITERATIONS = of("iterations", Count.ITERATIONS);

    /** Points evaluated, whether for f, g or both. */
    public static final Measure EVALUATIONS = of("evaluations", Count.EVALUATIONS);

    /** Values of f. */
    public static final Measure VALUES = of("function evaluations", Count.FUNCTION_EVALUATIONS);

    /** One of the referee's counts. */
    public static Measure of(String name, Count count) {
        return new Measure(name, run -> run.count(count));
    }

    /** The sum over some runs. */
    public long total(List<Rerun> runs) {
        return runs.stream().mapToLong(amount).sum();
    }
}
