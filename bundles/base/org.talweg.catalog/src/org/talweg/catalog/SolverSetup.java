package org.talweg.catalog;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.talweg.core.InputException;
import org.talweg.core.Parameters;
import org.talweg.core.descent.BetaRule;
import org.talweg.core.descent.ConjugateGradient;
import org.talweg.core.descent.DescentSolver;
import org.talweg.core.descent.DirectionRule;
import org.talweg.core.internal.LowMemoryAlternatives;
import org.talweg.core.run.Footprint;
import org.talweg.core.run.Run;
import org.talweg.core.run.Solver;
import org.talweg.core.search.LineSearch;

/** A solver and its line search, with every parameter checked and known. */
public final class SolverSetup {
    private final Catalog catalog;
    private final Part method;
    private final Optional<Part> search;

    SolverSetup(Catalog catalog, Part method, Optional<Part> search) {
        this.catalog = catalog;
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
        return new Declared(
                new DescentSolver(
                        ruleWrapper.apply(directionRule()),
                        searchWrapper.apply(search.get().create(LineSearch.class))),
                true);
    }

    private DirectionRule directionRule() {
        if (!"beta".equals(entry().element().tag())) {
            return method.create(DirectionRule.class);
        }
        Parameters values = method.parameters();
        return new ConjugateGradient(method.create(BetaRule.class), values.integer("period"), values.flag("powell"));
    }

    /** A solver with what only the declarations know: whether it uses gradients, and which others need less memory. */
    private final class Declared implements Solver, LowMemoryAlternatives {
        private final Solver solver;
        private final boolean usesGradient;

        Declared(Solver solver, boolean usesGradient) {
            this.solver = solver;
            this.usesGradient = usesGradient;
        }

        @Override
        public boolean usesGradient() {
            return usesGradient;
        }

        @Override
        public Map<String, Double> alternatives(int n, int m) {
            Map<String, Double> needs = new LinkedHashMap<>();
            for (Entry other : catalog.entries(Kind.SOLVER)) {
                if (other.isForLargeProblems() && !other.id().equals(entry().id())) {
                    try {
                        Solver standard = catalog.solver(new Spec(other.id(), Map.of()), Optional.empty(), n)
                                .create();
                        needs.put(other.id(), Footprint.bytes(standard, n, m));
                    } catch (InputException unusable) {
                        // A solver that cannot be created is no alternative.
                    }
                }
            }
            return needs;
        }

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
