package org.talweg.slurm;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.talweg.core.Numbers;

/**
 * How far a batch has come.
 *
 * @param runs how many runs the experiment has
 * @param done those in the results file, and those that tasks have saved
 * @param tasks into how many tasks the batch is split
 * @param finished those that have done all their runs
 * @param running those that Slurm runs
 * @param waiting those that wait in its queue
 * @param unsubmitted those that a limit has kept out of the queue so far
 * @param lost those that have ended before their runs were done
 * @param resubmissions how often tasks have been submitted again
 * @param reasons why Slurm lets tasks wait, in its words
 * @param jobs Slurm's ids of the arrays
 */
public record BatchStatus(
        int runs,
        int done,
        int tasks,
        int finished,
        int running,
        int waiting,
        int unsubmitted,
        int lost,
        int resubmissions,
        List<String> reasons,
        List<String> jobs) {
    /** For example "120 of 420 runs done; 6 tasks: 1 finished, 2 running, 3 waiting (Resources)". */
    @Override
    public String toString() {
        String why = reasons.isEmpty() ? "" : " (" + String.join(", ", reasons) + ")";
        return done + " of " + Numbers.count(runs, "run") + " done; " + Numbers.count(tasks, "task") + ": "
                + Stream.of(
                                finished + " finished",
                                running + " running",
                                waiting + " waiting" + why,
                                unsubmitted + " not yet submitted",
                                lost + " lost")
                        .filter(part -> !part.startsWith("0 "))
                        .collect(Collectors.joining(", "));
    }
}
