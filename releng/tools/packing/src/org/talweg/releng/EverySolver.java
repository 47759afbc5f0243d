package org.talweg.releng;

import java.util.OptionalLong;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Entry;
import org.talweg.catalog.Kind;
import org.talweg.catalog.Minimiser;
import org.talweg.catalog.Parameter;
import org.talweg.catalog.Spec;
import org.talweg.core.problem.Problem;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.StoppingRules;

/**
 * Runs each solver of the plain jars, and prints its id, f and evaluations for releng/test-release to compare with the
 * product's. Arguments: a problem, and the budget of evaluations.
 */
public final class EverySolver {
    private EverySolver() {}

    /** Fails if a declaration is left out, or a problem cannot be made. */
    public static void main(String[] arguments) {
        Catalog catalog = Catalog.fromClassPath(ClassLoader.getSystemClassLoader());
        if (!catalog.faults().isEmpty()) {
            throw new IllegalStateException(String.join("\n", catalog.faults()));
        }
        catalog.completeProblems().forEach(problem -> problem(catalog, problem.id()));
        problem(catalog, "formula f=x^2");
        StoppingRules rules = StoppingRules.DEFAULT.withMaxEvaluations(Long.parseLong(arguments[1]));
        for (Entry solver : catalog.entries(Kind.SOLVER)) {
            if (solver.parameters().stream().noneMatch(Parameter::isRequired)) {
                Outcome outcome = Minimiser.of(solver.id()).withRules(rules).minimise(problem(catalog, arguments[0]));
                System.out.println(solver.id() + " " + outcome.best().value() + " "
                        + outcome.counts().evaluations());
            }
        }
    }

    private static Problem problem(Catalog catalog, String spec) {
        return catalog.problem(Spec.parse(spec), OptionalLong.empty()).create();
    }
}
