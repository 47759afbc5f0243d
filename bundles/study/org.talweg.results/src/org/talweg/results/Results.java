package org.talweg.results;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What a results file holds.
 *
 * @param experiment the text of the experiment as it was run
 * @param versions the versions of the JVM, the system and the bundles, by name
 * @param solvers the solvers' labels, in the experiment's order
 * @param plannedRuns how many runs the experiment has
 * @param runs those that have ended, by position
 */
public record Results(
        String experiment, Map<String, String> versions, List<String> solvers, int plannedRuns, List<RunRecord> runs) {
    /** How the name of a results file ends. */
    public static final String EXTENSION = ".results";

    /** The results of no experiment. */
    public static final Results NONE = new Results("", Map.of(), List.of(), 0, List.of());

    /** The same experiment with other runs. */
    public Results withRuns(List<RunRecord> newRuns) {
        return new Results(experiment, versions, solvers, plannedRuns, newRuns);
    }

    /** These results with further runs, each in its place. */
    public Results plus(List<RunRecord> added) {
        return withRuns(Stream.concat(runs.stream(), added.stream())
                .sorted(Comparator.comparingInt(RunRecord::position))
                .toList());
    }
}
