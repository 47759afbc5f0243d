package org.talweg.experiment;

import java.util.Optional;
import org.talweg.catalog.Spec;
import org.talweg.core.run.StoppingRules;

/**
 * Everything that determines the numbers of one run, with all defaults written out. It has no labels, and the problem's
 * files are named by their content, so it is the same on every machine. {@link DescriptionCodec} gives its stored form.
 *
 * @param solver the solver with all its parameters
 * @param lineSearch its line search with all its parameters, if it uses one
 * @param problem the problem with all its parameters, and a digest in place of each path
 * @param n the number of variables
 * @param start where the run begins
 * @param finiteDifferences whether the problem's derivatives are hidden
 * @param distortion the problem's scaling and noise
 * @param rules when to stop
 */
public record RunDescription(
        Spec solver,
        Optional<Spec> lineSearch,
        Spec problem,
        int n,
        StartPoint start,
        boolean finiteDifferences,
        Distortion distortion,
        StoppingRules rules) {
    private static final String DIGEST_PREFIX = "sha256:";

    /** Whether the problem reads a file, whose path is then needed to repeat the run. */
    public boolean readsFiles() {
        return problem.settings().values().stream().anyMatch(value -> value.startsWith(DIGEST_PREFIX));
    }

    /**
     * The request that carries out this run.
     *
     * @param problemWithPaths the {@link #problem} with the paths of its files
     */
    public RunRequest toRequest(String solverLabel, String problemLabel, Spec problemWithPaths) {
        return new RunRequest(
                solverLabel,
                solver,
                lineSearch,
                new ProblemCase(problemLabel, problemWithPaths, problem, n, start, finiteDifferences, distortion),
                rules);
    }
}
