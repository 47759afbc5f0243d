package org.talweg.runner;

import java.nio.file.Path;
import java.util.Optional;
import org.talweg.catalog.Catalog;
import org.talweg.core.InputException;
import org.talweg.experiment.ExperimentFiles;
import org.talweg.experiment.Plan;
import org.talweg.experiment.ProblemCase;
import org.talweg.experiment.RunRequest;
import org.talweg.results.RunIdentity;
import org.talweg.results.StoredDescription;

/** Finds the requests behind the runs of a results file. */
public final class StoredRequests {
    private final Catalog catalog;
    private final String experiment;
    private final Path file;
    private Optional<Plan> plan = Optional.empty();

    /** For the text of an experiment, whose paths are relative to the folder of that file. */
    public StoredRequests(Catalog catalog, String experiment, Path file) {
        this.catalog = catalog;
        this.experiment = experiment;
        this.file = file;
    }

    /**
     * The request of a run.
     *
     * @throws InputException if it cannot be found
     */
    public RunRequest of(RunIdentity run) {
        StoredDescription stored = run.description();
        return stored.value()
                .filter(description -> stored.isFullyUnderstood() && !description.readsFiles())
                .map(description -> description.toRequest(run.solver(), run.problem(), description.problem()))
                .orElseGet(() -> fromExperiment(run));
    }

    /** Finds the run in the experiment's plan, which has the paths of files where a description has only digests. */
    private synchronized RunRequest fromExperiment(RunIdentity run) {
        Plan expanded = plan.orElseGet(() -> ExperimentFiles.planOfStored(experiment, file, catalog));
        plan = Optional.of(expanded);
        int solvers = expanded.solvers().size();
        for (int position = 0; position < expanded.size(); position++) {
            ProblemCase problem = expanded.problems().get(position / solvers);
            if (problem.n() == run.n()
                    && problem.label().equals(run.problem())
                    && expanded.solvers().get(position % solvers).label().equals(run.solver())
                    && expanded.request(position).key().equals(run.key())) {
                return expanded.request(position);
            }
        }
        throw new InputException(expanded.firstError()
                .orElse("its experiment no longer gives this run; a file of " + run.problem() + " may have changed"));
    }
}
