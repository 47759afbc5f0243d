package org.talweg.slurm;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.talweg.runner.RunOptions;

/**
 * What the tasks of a batch compute, and with which Talweg.
 *
 * @param experiment the absolute path of the experiment, to which the paths in it are relative
 * @param fingerprints those of the code and files behind its runs
 * @param runs how many runs it has
 * @param options how they are carried out, but for the number of threads
 * @param command the start script and its arguments, to which a task adds the batch's folder and its own number
 * @param variables those that every task is given, whatever Slurm exports
 */
record BatchDefinition(
        String experiment,
        Map<String, String> fingerprints,
        int runs,
        RunOptions options,
        List<String> command,
        Map<String, String> variables) {
    BatchDefinition {
        fingerprints = new TreeMap<>(fingerprints);
        command = List.copyOf(command);
        variables = Map.copyOf(variables);
    }

    /** The name of a solver, line search or problem whose code or files are no longer those that were submitted. */
    Optional<String> changeIn(Map<String, String> present) {
        return Stream.concat(fingerprints.keySet().stream(), present.keySet().stream())
                .filter(name -> !Objects.equals(fingerprints.get(name), present.get(name)))
                .findFirst();
    }
}
