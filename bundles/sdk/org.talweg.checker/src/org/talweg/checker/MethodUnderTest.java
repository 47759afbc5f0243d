package org.talweg.checker;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.talweg.catalog.BrokenExtensionException;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Need;
import org.talweg.catalog.SolverSetup;
import org.talweg.catalog.Spec;
import org.talweg.core.InputException;
import org.talweg.core.descent.DirectionRule;
import org.talweg.core.problem.Residuals;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Solver;
import org.talweg.core.run.StoppingRules;

/** A solver with its line search, as the subject of checks. */
final class MethodUnderTest {
    /** Every run has a budget of evaluations, since a solver that accepts nothing meets no other. */
    static final StoppingRules LONG = StoppingRules.DEFAULT.withMaxEvaluations(500_000);

    static final StoppingRules SHORT = LONG.withMaxIterations(2000).withMaxEvaluations(150_000);

    private final Catalog catalog;
    private final Spec spec;
    private final Optional<Spec> lineSearch;
    private final ActivityMonitor monitor;
    private final SolverSetup smallest;
    private final Map<Integer, SolverSetup> setups = new ConcurrentHashMap<>();

    MethodUnderTest(Catalog catalog, Spec spec, Optional<Spec> lineSearch, ActivityMonitor monitor) {
        this.catalog = catalog;
        this.spec = spec;
        this.lineSearch = lineSearch;
        this.monitor = monitor;
        smallest = setup(2);
    }

    MethodUnderTest under(String otherSearch) {
        return new MethodUnderTest(catalog, spec, Optional.of(Spec.parse(otherSearch)), monitor);
    }

    ActivityMonitor monitor() {
        return monitor;
    }

    boolean searchesLines() {
        return smallest.lineSearch().isPresent();
    }

    boolean usesGradient() {
        return smallest.entry().needs().contains(Need.GRADIENT);
    }

    void requireGradient() {
        if (!usesGradient()) {
            throw CheckFailure.inapplicable("it uses no gradient");
        }
    }

    void create() {
        smallest.create();
    }

    /** A new solver for n variables, with its direction rule, if it has one, inside the wrapper. */
    Solver create(int n, UnaryOperator<DirectionRule> wrapper) {
        try {
            return setup(n).create(wrapper, search -> search);
        } catch (BrokenExtensionException e) {
            throw e;
        } catch (InputException e) {
            throw CheckFailure.inapplicable("it cannot be set up for n = " + n + ": " + e.getMessage());
        }
    }

    /** One of the catalogue's own problems. */
    SampleProblem sample(String id, int n) {
        return new SampleProblem(
                id + " with n = " + n,
                catalog.problem(Spec.parse(id), OptionalLong.of(n)).create());
    }

    /** Those of the sample problems that the method can take on; at least one. */
    List<SampleProblem> suitable(SampleProblem... samples) {
        List<SampleProblem> suitable = Arrays.stream(samples)
                .filter(sample -> !smallest.entry().needs().contains(Need.RESIDUALS)
                        || sample.problem().ability(Residuals.class).isPresent())
                .toList();
        if (suitable.isEmpty()) {
            throw CheckFailure.inapplicable("it needs a sum of squares");
        }
        return suitable;
    }

    WatchedRun newRun(SampleProblem sample, StoppingRules rules) {
        return new WatchedRun(this, suitable(sample).getFirst(), rules);
    }

    Outcome run(SampleProblem sample, StoppingRules rules) {
        return newRun(sample, rules).run();
    }

    private SolverSetup setup(int n) {
        return setups.computeIfAbsent(n, size -> catalog.solver(spec, lineSearch, size));
    }
}
