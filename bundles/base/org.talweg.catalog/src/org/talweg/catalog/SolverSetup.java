package org.talweg.catalog;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.talweg.core.InputException;
import org.talweg.core.Parameters;
import org.talweg.core.descent.BetaRule;
import org.talweg.core.descent.ConjugateGradient;
import org.talweg.core.descent.DescentSolver;
import org.talweg.core.descent.DirectionRule;
import org.talweg.core.run.Run;
import org.talweg.core.run.Solver;
import org.talweg.core.search.LineSearch;

/** A solver and its line search, with every parameter checked and known. */
public final class SolverSetup {
    private final Part method;
    private final Optional<Part> search;

    SolverSetup(Part method, Optional<Part> search) {
        this.method = method;
        this.search = search;
    }

    /** The solver's declaration. */
    public Entry entry() {
        return method.entry();
    }

    /** The solver with all its parameters, defaults included. */
    public Spec spec() {
        return method.spec();
    }

    /** The line search with all its parameters, if the solver uses one. */
    public Optional<Spec> lineSearch() {
        return search.map(Part::spec);
    }

    /**
     * A new solver, for one run.
     *
     * @throws InputException if its parameters do not fit together, or the extension is broken
     */
    public Solver create() {
        return create(lineSearch -> lineSearch);
    }

    /** The same, with its line search, if it has one, inside a wrapper that can watch each line. */
    public Solver create(UnaryOperator<LineSearch> wrapper) {
        return create(rule -> rule, wrapper);
    }

    /** The same, with a wrapper for its direction rule too. */
    public Solver create(UnaryOperator<DirectionRule> ruleWrapper, UnaryOperator<LineSearch> searchWrapper) {
        if (search.isEmpty()) {
            return new Declared(method.create(Solver.class), entry().needs().contains(Need.GRADIENT));
        }
        return new DescentSolver(
                ruleWrapper.apply(directionRule()),
                searchWrapper.apply(search.get().create(LineSearch.class)));
    }

    private DirectionRule directionRule() {
        if (!"beta".equals(entry().element().tag())) {
            return method.create(DirectionRule.class);
        }
        Parameters values = method.parameters();
        return new ConjugateGradient(method.create(BetaRule.class), values.integer("period"), values.flag("powell"));
    }

    /** Lets the declaration decide whether gradients are used, so that the catalogue cannot disagree with the run. */
    private record Declared(Solver solver, boolean usesGradient) implements Solver {
        @Override
        public void minimise(Run run) {
            solver.minimise(run);
        }

        @Override
        public int workVectors() {
            return solver.workVectors();
        }

        @Override
        public double storage(int n, int m) {
            return solver.storage(n, m);
        }
    }
}
