package org.talweg.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Spec;
import org.talweg.core.math.Parallelism;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Problem;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;
import org.talweg.core.run.StoppingRules;
import org.talweg.experiment.ProblemCase;
import org.talweg.results.Field;
import org.talweg.results.RunRecord;
import org.talweg.solve.RunVerdict;
import org.talweg.solve.SolveRequest;
import org.talweg.solve.SolveResult;
import org.talweg.solve.SolveService;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "solve",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Minimise each problem with each solver.")
final class SolveCommand extends CatalogCommand {
    /** From this n on, the vector kernels are compiled before runs whose times will be compared. */
    private static final int SMALLEST_WARMED_UP = 5000;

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
        List<SolveRequest> requests = requests(catalog);
        requests.stream()
                .flatMap(request -> request.warnings("--line-search").stream())
                .distinct()
                .forEach(this::warn);
        int status = Talweg.DONE;
        for (SolveRequest request : requests) {
            ProblemCase problem = request.problem();
            if ((requests.size() > 1 || request.runs().size() > 1) && problem.n() >= SMALLEST_WARMED_UP) {
                Vectors.warmUp(problem.n());
            }
            SolveResult result = Parallelism.with(
                    threadCount,
                    () -> SolveService.solve(request, () -> false, (verdict, soFar) -> print(request, verdict)));
            result.differentMinimaWarning().ifPresent(warning -> warn(problem.label() + ": " + warning));
            for (RunVerdict verdict : result.verdicts()) {
                status = Math.max(status, exitStatus(verdict));
            }
        }
        return status;
    }

    /** One for each problem, all checked before the first is run. */
    private List<SolveRequest> requests(Catalog catalog) {
        StoppingRules rules = stopping.rules();
        Optional<Spec> search = given(lineSearch).map(text -> SolveRequest.parseLineSearch(catalog, text));
        return problems.cases(this, catalog, "--start", start).stream()
                .map(problem -> new SolveRequest(catalog, problem, solvers, search, rules))
                .toList();
    }

    private static int exitStatus(RunVerdict verdict) {
        if (isRefused(verdict)) {
            return Talweg.BAD_INPUT;
        }
        return verdict.converged() ? Talweg.DONE : Talweg.NOT_CONVERGED;
    }

    private static boolean isRefused(RunVerdict verdict) {
        return verdict.run().outcome().reason() == Reason.REFUSED;
    }

    private void print(SolveRequest request, RunVerdict verdict) {
        String subject =
                verdict.run().identity().solver() + " on " + request.problem().label();
        if (problems.json) {
            printJson(verdict);
        } else if (!isRefused(verdict)) {
            printText(subject, request, verdict);
        }
        verdict.warnings().forEach(warning -> warn(subject + ": " + warning));
        if (verdict.failedAtStart() && start == null) {
            warn(subject + ": choose a start at which f and its gradient are finite, with --start");
        }
        if (isRefused(verdict)) {
            err().println("talweg: " + subject + ": " + verdict.run().outcome().message());
        }
    }

    private void printJson(RunVerdict verdict) {
        RunRecord run = verdict.run();
        Map<String, Object> json = new LinkedHashMap<>();
        Field.ALL.forEach(field -> json.put(field.key(), field.of(run)));
        // The field has the referee's finding, which the check for a saddle may overrule.
        json.put("converged", verdict.converged());
        json.put("tallies", new TreeMap<>(run.outcome().counts().tallies()));
        json.put("warnings", verdict.warnings());
        if (problems.printsVectors(run.identity().n())) {
            json.put("x", run.outcome().best().x());
            json.put("last_iterate", run.outcome().lastIterate().x());
        }
        JsonLines.print(out(), json);
    }

    private void printText(String subject, SolveRequest request, RunVerdict verdict) {
        Outcome outcome = verdict.run().outcome();
        out().println(subject + ", n = " + request.problem().n() + ": " + verdict.summary());
        out().println("  " + outcome.message());
        if (outcome.best().x().length > 0) {
            Problem problem = request.problem().create(request.catalog());
            out().println("  " + PlainText.point(problem, outcome.best().x(), problems.vectors));
        }
    }
}
