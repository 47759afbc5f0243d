package org.talweg.ui.compare.results;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.talweg.core.Numbers;
import org.talweg.core.run.Count;
import org.talweg.results.RunRecord;

/**
 * A column of the results table.
 *
 * @param title its heading
 * @param numeric whether it is set flush right
 * @param text a run's cell
 * @param order the rising order of runs
 */
record RunColumn(String title, boolean numeric, Function<RunRecord, String> text, Comparator<RunRecord> order) {
    static final List<RunColumn> ALL = List.of(
            textual("Problem", run -> run.identity().problem()),
            count("n", run -> run.identity().n()),
            textual("Solver", run -> run.identity().solver()),
            outcome(),
            count("Evals", run -> run.outcome().counts().evaluations()),
            count("Iterations", run -> run.outcome().counts().iterations()),
            real("f", 6, run -> run.outcome().best().value()),
            real("max|g|", 3, run -> run.outcome().best().gradientNorm()),
            real("Seconds", 2, run -> run.outcome().seconds()),
            count("Gradients", run -> run.outcome().counts().get(Count.GRADIENT_EVALUATIONS)),
            count("Restarts", run -> run.outcome().counts().get(Count.RESTARTS)),
            count("Skipped", run -> run.outcome().counts().get(Count.SKIPPED_UPDATES)),
            textual("Start", run -> run.identity().start()));

    private static RunColumn outcome() {
        Function<RunRecord, String> label = run -> (run.outcome().converged() ? "✓ " : "✗ ")
                + run.outcome().reason().label();
        return new RunColumn(
                "Outcome",
                false,
                label,
                Comparator.comparing((RunRecord run) -> !run.outcome().converged())
                        .thenComparing(label));
    }

    private static RunColumn textual(String title, Function<RunRecord, String> text) {
        return new RunColumn(title, false, text, Comparator.comparing(text, String.CASE_INSENSITIVE_ORDER));
    }

    private static RunColumn count(String title, ToLongFunction<RunRecord> count) {
        return new RunColumn(
                title, true, run -> Long.toString(count.applyAsLong(run)), Comparator.comparingLong(count));
    }

    private static RunColumn real(String title, int digits, ToDoubleFunction<RunRecord> value) {
        Function<RunRecord, String> text = run -> {
            double number = value.applyAsDouble(run);
            return Double.isNaN(number) ? "–" : Numbers.rounded(number, digits);
        };
        return new RunColumn(title, true, text, Comparator.comparingDouble(value));
    }
}
