package org.talweg.reproduce;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Suggestions;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Gradient;
import org.talweg.core.problem.Problem;
import org.talweg.core.run.Iterate;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Referee;
import org.talweg.core.search.LineSearch;
import org.talweg.experiment.RunRequest;

/** The runs that a rule judges: all of a paper's, or a part of them. Immutable. */
public final class Runs {
    private final Catalog catalog;
    private final Set<String> labels;
    private final List<Rerun> runs;

    /**
     * Some runs.
     *
     * @param labels the labels of the paper's solvers, whether or not they have a run here
     */
    public Runs(Catalog catalog, Set<String> labels, List<Rerun> runs) {
        this.catalog = catalog;
        this.labels = Set.copyOf(labels);
        this.runs = List.copyOf(runs);
    }

    /** Every run, experiment by experiment and problem by problem. */
    public List<Rerun> all() {
        return runs;
    }

    /** The runs of the solver with that label, which one of the paper's experiments must have. */
    public List<Rerun> of(String solver) {
        if (!labels.contains(solver)) {
            throw new IllegalArgumentException(Suggestions.unknown("solver label", solver, labels));
        }
        return runs.stream().filter(run -> run.solver().equals(solver)).toList();
    }

    /** Those that pass the test. */
    public Runs where(Predicate<Rerun> test) {
        return new Runs(catalog, labels, runs.stream().filter(test).toList());
    }

    /** Two solvers side by side, on the problems where both were run. */
    public PairedRuns paired(CostMeasure measure, String solver, String rival) {
        return PairedRuns.of(measure, solver, of(solver), rival, of(rival));
    }

    /** Repeats a run, which gives the same numbers, and shows the observer every iterate. */
    public Outcome replay(Rerun run, Consumer<Iterate> observer) {
        return replay(run, observer, search -> search);
    }

    /** The least −g·d / g·g of the directions that a run searched along; +∞ if there was none. */
    public double leastDescent(Rerun run) {
        Gradient problem = problem(run)
                .ability(Gradient.class)
                .orElseThrow(() -> new IllegalArgumentException(run.problem() + " has no gradient"));
        double[] g = new double[run.n()];
        DoubleSummaryStatistics descents = new DoubleSummaryStatistics();
        replay(run, iterate -> problem.valueAndGradient(iterate.x(), g), search -> line -> {
            descents.accept(-line.origin().slope() / Vectors.dot(g, g));
            return search.search(line);
        });
        return descents.getMin();
    }

    private Outcome replay(Rerun run, Consumer<Iterate> observer, UnaryOperator<LineSearch> wrapper) {
        RunRequest request = run.request();
        Problem problem = problem(run);
        return new Referee(request.rules())
                .observedBy(observer)
                .run(
                        catalog.solver(request.solver(), request.lineSearch(), run.n())
                                .create(wrapper),
                        problem,
                        request.problem().start().on(problem));
    }

    /** A new copy of a run's problem. */
    public Problem problem(Rerun run) {
        return run.request().problem().create(catalog);
    }
}
