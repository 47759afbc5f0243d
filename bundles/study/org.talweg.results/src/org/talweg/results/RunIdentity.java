package org.talweg.results;

import org.talweg.catalog.Spec;
import org.talweg.experiment.DescriptionCodec;
import org.talweg.experiment.ProblemCase;
import org.talweg.experiment.RunRequest;

/**
 * Which run a record is of.
 *
 * @param key the hash of the description
 * @param description everything that determines the run's numbers
 * @param solver the solver's label
 * @param solverSpec its id with every parameter, as text for tables
 * @param lineSearch the same for its line search; empty for a solver that uses none
 * @param problem the problem's label
 * @param n the number of variables
 * @param start the start's label
 */
public record RunIdentity(
        String key,
        StoredDescription description,
        String solver,
        String solverSpec,
        String lineSearch,
        String problem,
        int n,
        String start) {

    /** The identity under which the request's run is stored. */
    public static RunIdentity of(RunRequest request) {
        StoredDescription description = new StoredDescription(request.description());
        ProblemCase problem = request.problem();
        return new RunIdentity(
                DescriptionCodec.keyOf(description.json()),
                description,
                request.solverLabel(),
                request.solver().toString(),
                request.lineSearch().map(Spec::toString).orElse(""),
                problem.label(),
                problem.n(),
                problem.start().label());
    }

    /** Problem, size and start in words; the same for all the solvers that are compared there. */
    public String problemCase() {
        return problem + ", n = " + n + ("standard".equals(start) ? "" : ", start " + start);
    }
}
