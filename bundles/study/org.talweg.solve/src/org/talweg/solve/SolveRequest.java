package org.talweg.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Entry;
import org.talweg.catalog.Kind;
import org.talweg.catalog.SolverSetup;
import org.talweg.catalog.Spec;
import org.talweg.core.InputException;
import org.talweg.core.run.StoppingRules;
import org.talweg.experiment.ProblemCase;
import org.talweg.experiment.RunRequest;
import org.talweg.experiment.SolverCase;

/** One problem and the solvers to run on it, all checked. Immutable. */
public final class SolveRequest {
    private static final String DEFAULT_SOLVER = "auto";

    private final Catalog catalog;
    private final ProblemCase problem;
    private final List<RunRequest> runs = new ArrayList<>();
    private final List<String> solversWithoutSearch = new ArrayList<>();

    /**
     * Checks each solver against the problem.
     *
     * @param solvers ids with any parameters, which also serve as labels; none for the default solver
     * @param lineSearch the search of every solver that uses one, from {@link #parseLineSearch}
     * @throws InputException if a solver is unknown, or its parameters are wrong
     */
    public SolveRequest(
            Catalog catalog,
            ProblemCase problem,
            List<String> solvers,
            Optional<Spec> lineSearch,
            StoppingRules rules) {
        this.catalog = catalog;
        this.problem = problem;
        for (String text : solvers.isEmpty() ? List.of(DEFAULT_SOLVER) : solvers) {
            SolverCase solver = new SolverCase(text, Spec.parse(text), lineSearch);
            SolverSetup setup = solver.setUp(catalog, problem.n());
            // Only the solver's constructor knows whether its parameters fit together.
            setup.create();
            runs.add(RunRequest.of(catalog, solver, problem, rules));
            if (lineSearch.isPresent() && setup.lineSearch().isEmpty()) {
                solversWithoutSearch.add(setup.entry().id());
            }
        }
    }

    /**
     * Reads a line search with its parameters. It is checked here, since a solver without one ignores a mistake.
     *
     * @throws InputException if it is unknown, or a parameter is wrong
     */
    public static Spec parseLineSearch(Catalog catalog, String text) {
        Spec spec = Spec.parse(text);
        Entry entry = catalog.get(Kind.LINE_SEARCH, spec.id());
        try {
            spec.settings().forEach((name, value) -> entry.parameter(name).check(value));
        } catch (InputException e) {
            throw new InputException("line search " + spec.id() + ": " + e.getMessage(), e);
        }
        return spec;
    }

    /** The catalogue that has the problem and the solvers. */
    public Catalog catalog() {
        return catalog;
    }

    /** The problem, with its size and start. */
    public ProblemCase problem() {
        return problem;
    }

    /** One run for each solver, in the order given. */
    public List<RunRequest> runs() {
        return List.copyOf(runs);
    }

    /**
     * A warning for each solver that ignores the chosen line search.
     *
     * @param option what the user chose it with, such as {@code --line-search}
     */
    public List<String> warnings(String option) {
        return solversWithoutSearch.stream()
                .distinct()
                .map(id -> id + " uses no line search, so " + option + " does not apply to it")
                .toList();
    }
}
