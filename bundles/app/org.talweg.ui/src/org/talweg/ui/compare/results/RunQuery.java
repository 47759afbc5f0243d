package org.talweg.ui.compare.results;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.talweg.results.RunRecord;

/**
 * Which runs the table lists, and in what order.
 *
 * @param words what a run's problem, solver and outcome must contain, in lower case
 * @param order the order
 */
record RunQuery(List<String> words, Comparator<RunRecord> order) {
    static final RunQuery ALL = new RunQuery(List.of(), Comparator.comparingInt(RunRecord::position));

    RunQuery filteredBy(String text) {
        return new RunQuery(
                text.isBlank()
                        ? List.of()
                        : List.of(text.toLowerCase(Locale.ROOT).split("\\s+")),
                order);
    }

    RunQuery sortedBy(Comparator<RunRecord> newOrder) {
        return new RunQuery(words, newOrder);
    }

    /** The runs must be in the experiment's order. */
    List<RunRecord> among(List<RunRecord> runs) {
        if (equals(ALL)) {
            return runs;
        }
        return runs.stream()
                .filter(run -> words.isEmpty() || matches(run))
                .sorted(order)
                .toList();
    }

    private boolean matches(RunRecord run) {
        String text = (run.identity().problem() + " " + run.identity().solver() + " "
                        + run.outcome().reason().label() + (run.outcome().converged() ? " converged" : " failed"))
                .toLowerCase(Locale.ROOT);
        return words.stream().allMatch(text::contains);
    }
}
