package org.talweg.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Entry;
import org.talweg.catalog.Kind;
import org.talweg.catalog.Spec;
import org.talweg.core.check.Checkup;
import org.talweg.core.math.Parallelism;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Problem;
import org.talweg.core.run.Count;
import org.talweg.core.run.Counts;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;
import org.talweg.core.run.StoppingRules;
import org.talweg.experiment.ProblemCase;
import org.talweg.experiment.RunRequest;
import org.talweg.experiment.SolverCase;
import org.talweg.results.Field;
import org.talweg.results.RunIdentity;
import org.talweg.results.RunRecord;
import org.talweg.runner.RunExecutor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "solve",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Minimise each problem with each solver.")
final class SolveCommand extends CatalogCommand {
    private static final int SHORTEST_WARMED_UP = 5000;

    private static final int FEWEST_TELLING_STEPS = 5;

    @Mixin
    ProblemOptions problems = new ProblemOptions();

    @Option(
            names = "--solver",
            paramLabel = "SPEC",
            description = "An id with parameters: 'lbfgs memory=10'. May be repeated. The default is auto.")
    List<String> solvers = new ArrayList<>();

    @Option(
            names = "--line-search",
            paramLabel = "SPEC",
            description = "The line search of every solver that uses one: 'fixed step=0.2'.")
    @Nullable
    String lineSearch;

    @Option(names = "--start", paramLabel = "1,2,...", description = "The start, in place of the problem's own.")
    @Nullable
    String start;

    @Mixin
    StoppingOptions stopping = new StoppingOptions();

    @Option(
            names = "--threads",
            paramLabel = "K",
            description = "Threads for the vector work of a large run (all cores). Any K gives the same numbers.")
    @Nullable
    Long threads;

    @Override
    public Integer call() {
        Catalog catalog = loadCatalog();
        int threadCount = threadCount(threads, Runtime.getRuntime().availableProcessors());
        RunExecutor executor = new RunExecutor(catalog, () -> false);
        int status = Talweg.DONE;
        List<RunRequest> requests = requests(catalog);
        for (RunRequest request : requests) {
            if (requests.size() > 1 && request.problem().n() >= SHORTEST_WARMED_UP) {
                // Their times will be compared, so the first runs must not be the ones that wait for the compiler.
                Vectors.warmUp(request.problem().n());
            }
            RunRecord run = Parallelism.with(threadCount, () -> executor.execute(0, request));
            Outcome outcome = run.outcome();
            List<String> warnings = new ArrayList<>();
            if (outcome.converged()) {
                Checkup.saddleWarning(outcome, request.problem().create(catalog))
                        .ifPresent(warnings::add);
            }
            if (catalog.get(Kind.SOLVER, request.solver().id()).takesFormulas()
                    && request.problem().n() > 1) {
                idleFormulaWarning(outcome.counts()).ifPresent(warnings::add);
            }
            if (problems.json) {
                printJson(run, warnings);
            } else {
                printText(run, () -> request.problem().create(catalog));
            }
            String subject = request.solverLabel() + " on " + request.problem().label() + ": ";
            warnings.forEach(warning -> warn(subject + warning));
            if (outcome.reason() == Reason.NOT_FINITE
                    && start == null
                    && outcome.counts().get(Count.ITERATIONS) == 0) {
                warn(subject + "choose a start at which f and its gradient are finite, with --start");
            }
            if (outcome.reason() == Reason.REFUSED) {
                err().println("talweg: " + subject + outcome.message());
                status = Talweg.BAD_INPUT;
            } else if (!outcome.converged()) {
                status = Math.max(status, Talweg.NOT_CONVERGED);
            }
        }
        return status;
    }

    /** The safeguards turn a useless formula into steepest descent, which may well converge. */
    private static Optional<String> idleFormulaWarning(Counts counts) {
        // No formula is evaluated after the last step.
        long chances = counts.get(Count.ITERATIONS) - 1;
        if (chances < FEWEST_TELLING_STEPS) {
            return Optional.empty();
        }
        if (counts.get(Count.RESTARTS) >= chances) {
            return Optional.of("every step was along −g; a direction that is uphill or not finite is replaced by that");
        }
        return counts.get(Count.SKIPPED_UPDATES) >= chances
                ? Optional.of("every update was skipped; scale and secant must be positive, and all factors finite")
                : Optional.empty();
    }

    /** All of them checked before the first is run. */
    private List<RunRequest> requests(Catalog catalog) {
        StoppingRules rules = stopping.rules();
        Optional<Spec> search = given(lineSearch).map(Spec::parse);
        search.ifPresent(spec -> {
            Entry entry = catalog.get(Kind.LINE_SEARCH, spec.id());
            from("line search " + spec.id(), () -> {
                spec.settings().forEach((name, value) -> entry.parameter(name).check(value));
                return entry;
            });
        });
        List<RunRequest> requests = new ArrayList<>();
        Set<String> warnings = new LinkedHashSet<>();
        for (ProblemCase problem : problems.cases(this, catalog, "--start", start)) {
            for (String solver : solvers.isEmpty() ? List.of("auto") : solvers) {
                SolverCase contender = new SolverCase(solver, Spec.parse(solver), search);
                contender.setUp(catalog, problem.n()).create();
                RunRequest request = RunRequest.of(catalog, contender, problem, rules);
                if (search.isPresent() && request.lineSearch().isEmpty()) {
                    warnings.add(contender.spec().id() + " uses no line search, so --line-search does not apply to it");
                }
                requests.add(request);
            }
        }
        warnings.forEach(this::warn);
        return requests;
    }

    private void printJson(RunRecord run, List<String> warnings) {
        Map<String, Object> json = new LinkedHashMap<>();
        Field.ALL.forEach(field -> json.put(field.key(), field.of(run)));
        json.put("tallies", new TreeMap<>(run.outcome().counts().tallies()));
        json.put("warnings", warnings);
        if (problems.printsVectors(run.identity().n())) {
            json.put("x", run.outcome().best().x());
            json.put("last_iterate", run.outcome().lastIterate().x());
        }
        JsonLines.print(out(), json);
    }

    private void printText(RunRecord run, Supplier<Problem> problem) {
        Outcome outcome = run.outcome();
        if (outcome.reason() == Reason.REFUSED) {
            return;
        }
        RunIdentity identity = run.identity();
        out().println(identity.solver() + " on " + identity.problem() + ", n = " + identity.n() + ": "
                + (outcome.converged() ? "converged" : "not converged") + " ("
                + outcome.reason().label() + ")");
        out().println("  " + outcome.message());
        if (outcome.best().x().length > 0) {
            out().println("  " + PlainText.point(problem.get(), outcome.best().x(), problems.vectors));
        }
    }
}
