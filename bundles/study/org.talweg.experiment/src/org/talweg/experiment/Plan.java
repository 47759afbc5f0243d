package org.talweg.experiment;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.talweg.catalog.Catalog;
import org.talweg.core.InputException;
import org.talweg.core.run.Norm;
import org.talweg.core.run.StoppingRules;
import org.talweg.model.Experiment;
import org.talweg.model.ExperimentPackage;
import org.talweg.model.ExperimentPackage.Literals;
import org.talweg.model.GradientNorm;
import org.talweg.model.Stopping;

/** An experiment, validated and expanded into runs. It is a snapshot: later changes to the model do not reach it. */
public final class Plan {
    /** The most runs in one experiment. */
    public static final int MOST_RUNS = 100_000_000;

    private final SolverSetups setups;
    private final List<ProblemCase> problems;
    private final List<SolverCase> solvers;
    private final StoppingRules rules;
    private final List<Finding> findings;

    /** Validates and expands the experiment. What is wrong with it is in {@link #findings}; nothing is thrown. */
    public Plan(Experiment experiment, Catalog catalog) {
        Findings found = new Findings();
        setups = new SolverSetups(catalog);
        problems = ProblemExpansion.of(experiment, catalog, found);
        solvers = SolverExpansion.of(experiment, catalog, problems, found);
        Stopping stopping = experiment.getStopping();
        rules = stopping == null ? StoppingRules.DEFAULT : rules(stopping, found);
        findings = found.list();
    }

    /** Errors and warnings. */
    public List<Finding> findings() {
        return findings;
    }

    /** Whether there is no error. */
    public boolean isRunnable() {
        return findings.stream().noneMatch(Finding::isError);
    }

    /**
     * Does nothing if there is no error.
     *
     * @throws InputException with a line for each error, placed in that file
     */
    public void requireRunnable(Path file) {
        if (!isRunnable()) {
            throw new InputException(findings.stream()
                    .filter(Finding::isError)
                    .map(finding -> finding.placedIn(file))
                    .collect(Collectors.joining("\n")));
        }
    }

    /** The cause of the first error, if there is one. */
    public Optional<String> firstError() {
        return findings.stream().filter(Finding::isError).map(Finding::message).findFirst();
    }

    /** The solvers, sweeps expanded. */
    public List<SolverCase> solvers() {
        return solvers;
    }

    /** The problems, at each size and start. */
    public List<ProblemCase> problems() {
        return problems;
    }

    /** The number of runs of a runnable plan. */
    public int size() {
        return problems.size() * solvers.size();
    }

    /** Runs go problem by problem, so that a comparison is fair at any moment while it fills in. */
    public RunRequest request(int position) {
        SolverCase solver = solvers.get(position % solvers.size());
        ProblemCase problem = problems.get(position / solvers.size());
        return RunRequest.of(
                solver.label(), setups.of(solver.spec(), solver.lineSearch(), problem.n()), problem, rules);
    }

    private static StoppingRules rules(Stopping stopping, Findings found) {
        StoppingRules rules = StoppingRules.DEFAULT
                .withNorm(stopping.getNorm() == GradientNorm.EUCLIDEAN ? Norm.EUCLIDEAN : Norm.MAX)
                .withRelativeGradient(stopping.isRelative());
        for (EAttribute attribute : Literals.STOPPING.getEAttributes()) {
            if (stopping.eGet(attribute) instanceof Number number) {
                StoppingRules before = rules;
                rules = found.attempt(stopping, attribute, () -> with(before, attribute, number))
                        .orElse(before);
            }
        }
        return rules;
    }

    private static StoppingRules with(StoppingRules rules, EAttribute attribute, Number number) {
        return switch (attribute.getFeatureID()) {
            case ExperimentPackage.STOPPING__GRADIENT_TOLERANCE -> rules.withGradientTolerance(number.doubleValue());
            case ExperimentPackage.STOPPING__TARGET_VALUE -> rules.withTargetValue(number.doubleValue());
            case ExperimentPackage.STOPPING__TARGET_GAP -> rules.withTargetGap(number.doubleValue());
            case ExperimentPackage.STOPPING__STEP_TOLERANCE -> rules.withStepTolerance(number.doubleValue());
            case ExperimentPackage.STOPPING__REGION_TOLERANCE -> rules.withRegionTolerance(number.doubleValue());
            case ExperimentPackage.STOPPING__MAX_ITERATIONS -> rules.withMaxIterations(number.longValue());
            case ExperimentPackage.STOPPING__MAX_EVALUATIONS -> rules.withMaxEvaluations(number.longValue());
            case ExperimentPackage.STOPPING__TIME_LIMIT -> rules.withTimeLimit(number.doubleValue());
            default -> throw new IllegalStateException("no stopping rule for " + attribute.getName());
        };
    }
}
