package org.talweg.explore;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.talweg.core.Numbers;
import org.talweg.core.search.SearchResult;
import org.talweg.core.search.Trial;

/**
 * One line search, and the line that it searched.
 *
 * @param iteration the number of the iterate that it was to find
 * @param origin φ and φ′ at 0
 * @param trials the steps that it tried, in order
 * @param result what it returned
 * @param conditions its test in words, if it states one
 * @param bounds that test's bounds on φ(α) − φ(0)
 * @param reach a step somewhat beyond the one taken and the acceptable ones around it
 * @param samples the line from 0 to the reach and to the longest trial, by rising α
 */
public record Inspection(
        long iteration,
        Trial origin,
        List<Trial> trials,
        SearchResult result,
        Optional<String> conditions,
        List<DoubleUnaryOperator> bounds,
        double reach,
        List<Probe> samples) {
    private static final int MOST_LISTED = 8;

    /**
     * The line at one step.
     *
     * @param alpha the step
     * @param value φ there
     * @param acceptable whether the search's test and the direction rule would both let it pass
     */
    public record Probe(double alpha, double value, boolean acceptable) {}

    /** What happened, in sentences. */
    public String summary() {
        String tried = trials.stream()
                .limit(MOST_LISTED)
                .map(trial -> Numbers.rounded(trial.alpha(), 3))
                .collect(Collectors.joining(", "));
        String ending = switch (result) {
            case SearchResult.Found found -> "Took α = " + Numbers.rounded(found.alpha(), 4);
            case SearchResult.Failed failed -> "The search failed (" + failed.cause() + ")";
        };
        return ending + " after " + Numbers.count(trials.size(), "trial")
                + (trials.size() > 1 ? ": " + tried + (trials.size() > MOST_LISTED ? ", …" : "") : "")
                + conditions.map(name -> ". Test: " + name + ".").orElse(". It states no test of a step.");
    }
}
