package org.talweg.experiment;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.talweg.catalog.Spec;
import org.talweg.core.InputException;
import org.talweg.model.Configuration;
import org.talweg.model.Experiment;
import org.talweg.model.LineSearchConfiguration;
import org.talweg.model.ParameterValue;
import org.talweg.model.SolverConfiguration;

/**
 * The solvers that one {@code <solver>} element of an experiment stands for: one for each point of its sweep.
 *
 * @param label the label that the user gave the element, if any
 * @param solvers the solvers in the plan's order, with their parameters as the user wrote them
 */
public record SolverGroup(Optional<String> label, List<SolverCase> solvers) {
    /**
     * The groups of an experiment that has been run. This needs no catalogue, so it also works for solvers that are not
     * installed: what a {@link Plan} learns from their declarations is taken from their runs.
     *
     * @param text the experiment as a results file keeps it
     * @param labels the labels of the plan's solvers, in order
     * @param runs the description of one run of each solver that has any, by label
     * @return no groups if the experiment does not expand to that many solvers
     * @throws InputException if the text cannot be read
     */
    public static List<SolverGroup> of(String text, List<String> labels, Map<String, RunDescription> runs) {
        Experiment experiment = ExperimentFiles.read("the stored experiment", text.getBytes(StandardCharsets.UTF_8));
        List<SolverGroup> groups = new ArrayList<>();
        int position = 0;
        for (SolverConfiguration solver : experiment.getSolvers()) {
            if (position == labels.size()) {
                return List.of();
            }
            Optional<RunDescription> run = Optional.ofNullable(runs.get(labels.get(position)));
            List<Spec> specs = expand(solver, run.map(RunDescription::solver));
            List<Optional<Spec>> searches = expandSearch(solver, run.flatMap(RunDescription::lineSearch));
            if ((long) specs.size() * searches.size() > labels.size() - position) {
                return List.of();
            }
            List<SolverCase> solvers = new ArrayList<>();
            for (Spec spec : specs) {
                for (Optional<Spec> search : searches) {
                    solvers.add(new SolverCase(labels.get(position++), spec, search));
                }
            }
            groups.add(new SolverGroup(Configurations.givenLabel(solver.getLabel()), solvers));
        }
        return position == labels.size() ? groups : List.of();
    }

    private static List<Optional<Spec>> expandSearch(SolverConfiguration solver, Optional<Spec> asRun) {
        LineSearchConfiguration search = solver.getLineSearch();
        return search == null || Configurations.summary(search).isEmpty()
                ? List.of(Optional.empty())
                : expand(search, asRun).stream().map(Optional::of).toList();
    }

    private static List<Spec> expand(Configuration configuration, Optional<Spec> asRun) {
        String id = asRun.map(Spec::id)
                .or(() -> Configurations.given(configuration.getId()))
                .orElse("");
        List<Spec> specs = List.of(new Spec(id, Map.of()));
        for (ParameterValue value : configuration.getParameters()) {
            String name = Configurations.given(value.getName()).orElse("");
            String text = Configurations.given(value.getValue()).orElse("");
            // A bar that reached the run was part of a formula, a text or a path.
            boolean verbatim = asRun.filter(
                            spec -> spec.settings().getOrDefault(name, "").contains("|"))
                    .isPresent();
            specs = Configurations.combine(specs, name, verbatim ? List.of(text) : Configurations.alternatives(text));
        }
        return specs;
    }
}
