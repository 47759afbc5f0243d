package org.talweg.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.talweg.catalog.Catalog;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Problem;
import org.talweg.core.run.Footprint;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Point;
import org.talweg.core.run.Reason;
import org.talweg.core.run.Referee;
import org.talweg.core.run.Solver;
import org.talweg.core.run.StoppingRules;
import org.talweg.experiment.ProblemCase;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "evaluate",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Print f and its gradient at a point.")
final class EvaluateCommand extends CatalogCommand {
    private static final int VALUE_DIGITS = 15;

    @Mixin
    ProblemOptions problems = new ProblemOptions();

    @Option(names = "--at", paramLabel = "1,2,...", description = "The point, in place of the problem's start.")
    @Nullable
    String at;

    @Override
    public Integer call() {
        Catalog catalog = loadCatalog();
        for (ProblemCase problemCase : problems.cases(this, catalog, "--at", at)) {
            Problem problem = problemCase.create(catalog);
            // As a solver, so that a missing gradient comes from the referee's differences.
            Solver printer = run -> {
                Point point = run.newPoint();
                double[] gradient = point.gradient();
                print(problemCase, problem, point.x(), point.value(), gradient);
            };
            Optional<String> failure = Footprint.refusal(printer, problem)
                    .or(() -> Optional.of(new Referee(StoppingRules.DEFAULT)
                                    .run(printer, problem, problemCase.start().on(problem)))
                            .filter(outcome -> outcome.reason() != Reason.SOLVER_STOPPED)
                            .map(Outcome::message));
            if (failure.isPresent()) {
                throw new InputException(problemCase.label() + " cannot be evaluated: " + failure.get());
            }
        }
        return Talweg.DONE;
    }

    private void print(ProblemCase problem, Problem function, double[] x, double value, double[] gradient) {
        if (!problems.json) {
            out().println(problem.label() + ", n = " + problem.n());
            out().println("  " + PlainText.point(function, x, problems.vectors));
            out().println("  f = " + Numbers.rounded(value, VALUE_DIGITS));
            out().println("  g = " + PlainText.vector(gradient, problems.vectors));
            return;
        }
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("problem", problem.label());
        json.put("n", problem.n());
        json.put("f", value);
        json.put("gradient_norm", Vectors.maxNorm(gradient));
        if (problems.printsVectors(problem.n())) {
            json.put("x", x);
            json.put("gradient", gradient);
        }
        JsonLines.print(out(), json);
    }
}
