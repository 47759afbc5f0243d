package org.talweg.testing;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Entry;
import org.talweg.catalog.Kind;
import org.talweg.catalog.Spec;
import org.talweg.core.problem.Problem;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Referee;
import org.talweg.core.run.Solver;
import org.talweg.core.run.StoppingRules;

/** The built-in contributions, reached through the extension points as any user's would be. */
public final class BuiltIns {
    public static final Catalog CATALOG = Catalog.load();

    private BuiltIns() {}

    public static Problem problem(String spec) {
        return CATALOG.problem(Spec.parse(spec), OptionalLong.empty()).create();
    }

    public static Problem problem(String spec, int n) {
        return CATALOG.problem(Spec.parse(spec), OptionalLong.of(n)).create();
    }

    /** A solver written as {@code SPEC} or {@code SPEC / LINE-SEARCH}. A slash within quotes is part of a value. */
    public static Solver solver(String method, int n) {
        String[] parts = method.split("/(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)");
        Optional<Spec> search = parts.length > 1 ? Optional.of(Spec.parse(parts[1])) : Optional.empty();
        return CATALOG.solver(Spec.parse(parts[0]), search, n).create();
    }

    public static Outcome solve(String method, Problem problem) {
        return solve(method, problem, StoppingRules.DEFAULT);
    }

    public static Outcome solve(String method, Problem problem, StoppingRules rules) {
        return new Referee(rules).run(solver(method, problem.dimension()), problem);
    }

    /** Of the problems, only those that need no file or text. */
    public static List<String> ids(Kind kind) {
        return (kind == Kind.PROBLEM ? CATALOG.completeProblems() : CATALOG.entries(kind))
                .stream().map(Entry::id).toList();
    }
}
