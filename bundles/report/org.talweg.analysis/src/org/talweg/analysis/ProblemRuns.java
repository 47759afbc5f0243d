package org.talweg.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.talweg.catalog.Spec;
import org.talweg.core.run.Reason;
import org.talweg.experiment.RunDescription;
import org.talweg.results.RunRecord;
import org.talweg.solve.DifferentMinima;

/** The runs of all solvers on one problem, at one size and start. */
final class ProblemRuns {
    private static final Pattern NUMBER_OR_CHOICE = Pattern.compile("[-+\\d.eEn/]+|[a-z]+(-[a-z]+)*");

    private final List<RunRecord> runs;
    private final Optional<RunDescription> description;
    private double startValue = Double.NaN;
    private double lowestValue = Double.POSITIVE_INFINITY;
    private boolean bounded = true;

    ProblemRuns(List<RunRecord> runs) {
        this.runs = runs;
        description = runs.getFirst().identity().description().value();
        for (RunRecord run : runs) {
            double end = run.outcome().best().value();
            if (Double.isFinite(end)) {
                lowestValue = Math.min(lowestValue, end);
            }
            if (Double.isNaN(startValue)
                    && !run.trace().isEmpty()
                    && run.trace().getFirst().iteration() == 0) {
                startValue = run.trace().getFirst().value();
            }
            bounded &= run.outcome().reason() != Reason.UNBOUNDED;
        }
    }

    List<RunRecord> runs() {
        return runs;
    }

    /**
     * Identifies the mathematical function: the problem's id with its files and texts, or its label if the runs have no
     * description. Sizes, starts, numeric parameters and choices do not make a new function.
     */
    Spec function() {
        return description
                .map(RunDescription::problem)
                .map(problem -> {
                    Map<String, String> content = new HashMap<>(problem.settings());
                    content.values().removeIf(NUMBER_OR_CHOICE.asMatchPredicate());
                    return new Spec(problem.id(), content);
                })
                .orElseGet(() -> new Spec(runs.getFirst().identity().problem(), Map.of()));
    }

    /** The factor that f was multiplied by. */
    double objectiveScale() {
        return description.isPresent() ? description.get().distortion().scale() : 1;
    }

    /** f₀, or NaN if no run got as far. */
    double startValue() {
        return startValue;
    }

    /** The lowest f of any run, converged or not. */
    double lowestValue() {
        return lowestValue;
    }

    boolean isBounded() {
        return bounded;
    }

    /** Whether the run converged, but clearly higher than the given minimum. */
    boolean endsAbove(RunRecord run, double minimum) {
        return run.outcome().converged()
                && DifferentMinima.isHigher(run.outcome().best().value(), minimum, startValue, objectiveScale());
    }
}
