package org.talweg.experiment;

import java.util.Optional;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.SolverSetup;
import org.talweg.catalog.Spec;
import org.talweg.core.run.StoppingRules;

/**
 * A run that is ready to be carried out: its {@link #description}, with labels and the paths of its files.
 *
 * @param solverLabel the solver's name in results
 * @param solver the solver with all its parameters
 * @param lineSearch its line search with all its parameters, if it uses one
 * @param problem the problem, size and start
 * @param rules when to stop
 */
public record RunRequest(
        String solverLabel, Spec solver, Optional<Spec> lineSearch, ProblemCase problem, StoppingRules rules) {

    /** Resolves the solver's parameters for the problem. */
    public static RunRequest of(Catalog catalog, SolverCase solverCase, ProblemCase problem, StoppingRules rules) {
        return of(solverCase.label(), solverCase.setUp(catalog, problem.n()), problem, rules);
    }

    static RunRequest of(String label, SolverSetup setup, ProblemCase problem, StoppingRules rules) {
        return new RunRequest(
                label,
                setup.spec(),
                setup.lineSearch(),
                problem,
                problem.distortion().applyTo(rules));
    }

    /** The same run under other rules. */
    public RunRequest withRules(StoppingRules newRules) {
        return new RunRequest(solverLabel, solver, lineSearch, problem, newRules);
    }

    /** What determines the run's numbers. */
    public RunDescription description() {
        return new RunDescription(
                solver,
                lineSearch,
                problem.identity(),
                problem.n(),
                problem.start(),
                problem.finiteDifferences(),
                problem.distortion(),
                rules);
    }

    /** The hash of the {@link #description}, under which the run is stored. */
    public String key() {
        return DescriptionCodec.keyOf(DescriptionCodec.encode(description()));
    }
}
