package org.talweg.slurm;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.talweg.runner.ExperimentRunner;
import org.talweg.runner.ResumeOptions;
import org.talweg.runner.RunOptions;

/**
 * An experiment that is to be run on a cluster.
 *
 * @param experiment its file
 * @param runner its plan
 * @param resumeOptions which of the runs in its results file count as done
 * @param options how runs are carried out, but for the number of threads
 * @param command what starts a {@link ClusterTask}, given the batch's folder and the task's number as further words
 * @param pluginFolder the folder of the user's plug-ins, of which the tasks are given copies
 */
public record ClusterRequest(
        Path experiment,
        ExperimentRunner runner,
        ResumeOptions resumeOptions,
        RunOptions options,
        List<String> command,
        Path pluginFolder) {
    BatchDefinition definition(Map<String, String> environment) {
        return new BatchDefinition(
                experiment.toAbsolutePath().toString(),
                runner.fingerprints(),
                runner.header().plannedRuns(),
                options,
                command,
                Map.of(
                        "JAVA_HOME", System.getProperty("java.home", ""),
                        "TALWEG_JAVA_OPTS", environment.getOrDefault("TALWEG_JAVA_OPTS", "")));
    }
}
