package org.talweg.catalog;

import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.talweg.core.InputException;
import org.talweg.core.check.Checkup;
import org.talweg.core.problem.Gradient;
import org.talweg.core.problem.Problem;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Referee;
import org.talweg.core.run.Solver;
import org.talweg.core.run.StoppingRules;

/**
 * Minimises a program's own function as {@code talweg solve} would, with the same defaults and the same numbers.
 * Immutable, and safe to share among threads.
 *
 * <pre>{@code Outcome outcome = Minimiser.of("lbfgs memory=20").minimise(x -> x[0] * x[0], 3.0);}</pre>
 *
 * <p>A run ends in an {@link Outcome} even if the function throws. Settings are checked when n is known, so each
 * {@code minimise} throws an {@link InputException} for one that is unknown or out of range.
 */
public final class Minimiser {
    private final Catalog catalog;
    private final Spec solver;
    private final Optional<Spec> lineSearch;
    private final Referee referee;

    private Minimiser(Catalog catalog, Spec solver, Optional<Spec> lineSearch, Referee referee) {
        this.catalog = catalog;
        this.solver = solver;
        this.lineSearch = lineSearch;
        this.referee = referee;
    }

    /**
     * With a solver from the plain jars on the class path, such as {@code auto} or {@code lbfgs memory=20}.
     *
     * @throws InputException with the nearest ids, if there is no such solver
     */
    public static Minimiser of(String solver) {
        return of(PlainJars.CATALOG, solver);
    }

    /** The same from a given catalogue, which within OSGi is {@link Catalog#load()}. */
    public static Minimiser of(Catalog catalog, String solver) {
        Spec spec = Spec.parse(solver);
        try {
            catalog.get(Kind.SOLVER, spec.id());
        } catch (InputException e) {
            // A library has no other place to say that a jar is missing or damaged.
            throw new InputException(e.getMessage() + hint(catalog, spec.id()), e);
        }
        return new Minimiser(catalog, spec, Optional.empty(), new Referee(StoppingRules.DEFAULT));
    }

    private static String hint(Catalog catalog, String id) {
        return catalog.faults().stream()
                .filter(fault -> fault.contains("'" + id + "'"))
                .findFirst()
                .or(() -> catalog.entries(Kind.SOLVER).isEmpty()
                        ? Optional.of("no jar of solvers, with its plugin.xml, is on the class path")
                        : Optional.empty())
                .map(cause -> " (" + cause + ")")
                .orElse("");
    }

    /** This with a line search, such as {@code more-thuente c2=0.5}, in place of the solver's own, if it has one. */
    public Minimiser withLineSearch(String search) {
        Spec spec = Spec.parse(search);
        catalog.get(Kind.LINE_SEARCH, spec.id());
        return new Minimiser(catalog, solver, Optional.of(spec), referee);
    }

    /** This with other rules than {@link StoppingRules#DEFAULT}, under a new referee. */
    public Minimiser withRules(StoppingRules rules) {
        return withReferee(new Referee(rules));
    }

    /** This under a referee that has its own rules, and may watch or cancel the run. */
    public Minimiser withReferee(Referee newReferee) {
        return new Minimiser(catalog, solver, lineSearch, newReferee);
    }

    /** Minimises a function of which only values are known: {@code x -> f}. */
    public Outcome minimise(ToDoubleFunction<double[]> function, double... start) {
        return minimise(new Values(function, start));
    }

    /** Minimises a function that writes its gradient and returns its value: {@code (x, gradient) -> f}. */
    public Outcome minimise(Gradient function, double... start) {
        return minimise(new Differentiable(function, start, new double[start.length]));
    }

    /** Minimises a problem from its own start. This is the way to supply residuals or Hessians. */
    public Outcome minimise(Problem problem) {
        if (problem.dimension() < 1) {
            throw new InputException("the start must have at least one number");
        }
        Solver method = catalog.solver(solver, lineSearch, problem.dimension()).create();
        double[] start = problem.start();
        return Checkup.explain(referee.run(method, problem, start), problem, start);
    }

    /** Read on first use. */
    private static final class PlainJars {
        static final Catalog CATALOG = Catalog.fromClassPath(
                Objects.requireNonNullElseGet(Minimiser.class.getClassLoader(), ClassLoader::getSystemClassLoader));
    }

    private static class Values implements Problem {
        private final ToDoubleFunction<double[]> function;
        private final double[] start;

        Values(ToDoubleFunction<double[]> function, double[] start) {
            this.function = function;
            this.start = start;
        }

        @Override
        public int dimension() {
            return start.length;
        }

        @Override
        public double[] start() {
            return start.clone();
        }

        @Override
        public double value(double[] x) {
            return function.applyAsDouble(x);
        }
    }

    private static final class Differentiable extends Values implements Gradient {
        private final Gradient function;

        Differentiable(Gradient function, double[] start, double[] unusedGradient) {
            super(x -> function.valueAndGradient(x, unusedGradient), start);
            this.function = function;
        }

        @Override
        public double valueAndGradient(double[] x, double[] gradient) {
            return function.valueAndGradient(x, gradient);
        }
    }
}
