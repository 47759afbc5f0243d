package org.talweg.experiment;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Entry;
import org.talweg.catalog.Kind;
import org.talweg.catalog.Spec;
import org.talweg.core.InputException;
import org.talweg.model.Experiment;
import org.talweg.model.ExperimentPackage.Literals;
import org.talweg.model.LineSearchConfiguration;
import org.talweg.model.SolverConfiguration;

/** Expands an experiment's solver configurations into cases, one for each point of a sweep. */
final class SolverExpansion {
    private static final int MOST_SOLVERS = 10_000;

    private final Catalog catalog;
    private final SolverLabels labels = new SolverLabels();
    private final Findings findings;
    private final int[] sizes;
    private final long cases;
    private final Map<String, SolverCase> byLabel = new LinkedHashMap<>();
    private long requested;

    private SolverExpansion(Catalog catalog, Findings findings, List<ProblemCase> problems) {
        this.catalog = catalog;
        this.findings = findings;
        sizes = problems.isEmpty()
                ? new int[] {2}
                : problems.stream().mapToInt(ProblemCase::n).distinct().toArray();
        cases = problems.size();
    }

    /** Each solver is checked at each size of the problems, since parameters may be written in terms of n. */
    static List<SolverCase> of(Experiment experiment, Catalog catalog, List<ProblemCase> problems, Findings findings) {
        SolverExpansion expansion = new SolverExpansion(catalog, findings, problems);
        for (SolverConfiguration solver : experiment.getSolvers()) {
            if (findings.isFull() || expansion.excess().isPresent()) {
                break;
            }
            findings.attempt(
                            solver,
                            Literals.CONFIGURATION__ID,
                            () -> catalog.get(
                                    Kind.SOLVER,
                                    Configurations.given(solver.getId())
                                            .orElseThrow(() -> new InputException("a solver needs an id"))))
                    .ifPresent(entry -> expansion.expand(solver, entry));
        }
        if (experiment.getSolvers().isEmpty()) {
            findings.error(experiment, Literals.EXPERIMENT__SOLVERS, "the experiment has no solver; add one");
        }
        return List.copyOf(expansion.byLabel.values());
    }

    private void expand(SolverConfiguration solver, Entry entry) {
        List<Spec> specs = Configurations.sweep(solver, entry, findings);
        Optional<String> label = Configurations.checkedLabel(solver, Literals.SOLVER_CONFIGURATION__LABEL, findings);
        LineSearchConfiguration search = solver.getLineSearch();
        if (search == null || Configurations.summary(search).isEmpty()) {
            if (!hasRoom(solver, specs.size())) {
                return;
            }
            specs.forEach(spec -> add(
                    solver,
                    new SolverCase(
                            label.map(text -> text + Configurations.sweptPart(spec, specs))
                                    .orElseGet(() -> labels.of(entry, spec)),
                            spec,
                            Optional.empty())));
            return;
        }
        List<Spec> searches = findings.attempt(
                        search,
                        Literals.CONFIGURATION__ID,
                        () -> catalog.get(
                                Kind.LINE_SEARCH,
                                Configurations.lineSearchId(solver, entry)
                                        .orElseThrow(() -> new InputException(entry.id() + " uses no line search"))))
                .map(searchEntry -> Configurations.sweep(search, searchEntry, findings))
                .orElse(List.of());
        if (!hasRoom(solver, (long) specs.size() * searches.size())) {
            return;
        }
        for (Spec spec : specs) {
            for (Spec searchSpec : searches) {
                String swept = Configurations.sweptPart(spec, specs) + Configurations.sweptPart(searchSpec, searches);
                add(
                        solver,
                        new SolverCase(
                                label.map(text -> text + swept)
                                        .orElseGet(() -> labels.of(entry, spec) + " / " + searchSpec),
                                spec,
                                Optional.of(searchSpec)));
            }
        }
    }

    /** Whether that many more solvers stay within the limits. They are counted before any is created. */
    private boolean hasRoom(SolverConfiguration solver, long more) {
        requested += more;
        excess().ifPresent(what ->
                findings.error(solver, Literals.CONFIGURATION__PARAMETERS, "there are more than " + what));
        return excess().isEmpty();
    }

    private Optional<String> excess() {
        if (requested > MOST_SOLVERS) {
            return Optional.of(MOST_SOLVERS + " solvers");
        }
        return requested * cases > Plan.MOST_RUNS ? Optional.of(Plan.MOST_RUNS + " runs") : Optional.empty();
    }

    private void add(SolverConfiguration solver, SolverCase solverCase) {
        boolean valid = Arrays.stream(sizes)
                .allMatch(n -> ConstructorCheck.accepts(
                        findings, solver, () -> solverCase.setUp(catalog, n).create()));
        if (valid && byLabel.putIfAbsent(solverCase.label(), solverCase) != null) {
            findings.error(
                    solver,
                    Literals.SOLVER_CONFIGURATION__LABEL,
                    "two solvers are called '" + solverCase.label() + "'; give one another label");
        }
    }
}
