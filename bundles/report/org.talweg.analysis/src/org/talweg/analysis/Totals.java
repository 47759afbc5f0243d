package org.talweg.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talweg.analysis.inference.SampleStatistics;
import org.talweg.core.Numbers;
import org.talweg.figure.Tabulation;

/** The solvers' ranks, and the sums and percentages that papers print, over the problems that all solved. */
public final class Totals {
    private final Comparison comparison;
    private final List<Comparison.Row> common;
    private final double[] meanRanks;

    /** Computes the ranks and totals. */
    public Totals(Comparison comparison) {
        this.comparison = comparison;
        common = comparison.rows().stream().filter(Comparison.Row::solvedByAll).toList();
        Map<Comparison.Row, double[]> ranks = new IdentityHashMap<>();
        comparison.rows().forEach(row -> ranks.put(row, SampleStatistics.ranks(row.costs())));
        meanRanks = IntStream.range(0, comparison.solvers().size())
                .mapToDouble(solver -> SampleStatistics.roundForTies(SampleStatistics.mean(
                        comparison.meansByFunction(row -> Objects.requireNonNull(ranks.get(row))[solver]))))
                .toArray();
    }

    /** The number of problems that all solved. */
    public int commonProblems() {
        return common.size();
    }

    /** A solver's rank by cost, failures last, averaged within each function and then over the functions. */
    public double meanRank(int solver) {
        return meanRanks[solver];
    }

    /** Its place by {@link #meanRank}, from 1; equal solvers share the better place. */
    public int place(int solver) {
        return 1
                + (int) Arrays.stream(meanRanks)
                        .filter(rank -> rank < meanRanks[solver])
                        .count();
    }

    /** The solvers from the first place to the last. */
    public List<Integer> order() {
        return IntStream.range(0, meanRanks.length)
                .boxed()
                .sorted(Comparator.comparingDouble(this::meanRank))
                .toList();
    }

    /** A solver's sum over the problems that all solved; NaN if there are none. */
    public double total(int solver, Measure measure) {
        double sum = common.isEmpty() ? Double.NaN : 0;
        for (Comparison.Row row : common) {
            sum += measure.upTo(row.finishes().get(solver).orElseThrow(), row.n());
        }
        return sum;
    }

    /** That sum as a percentage of the baseline's; not finite if that is 0. */
    public double percent(int solver, Measure measure) {
        return 100 * total(solver, measure) / total(comparison.baseline(), measure);
    }

    /** The table, best solver first. */
    public Tabulation table() {
        List<Measure> measures = Stream.of(
                        Measure.ITERATIONS,
                        Measure.EVALUATIONS,
                        comparison.criteria().measure())
                .distinct()
                .toList();
        List<String> headings = new ArrayList<>(List.of("Solver", "Place", "Mean rank", "Solved"));
        measures.forEach(measure -> headings.addAll(List.of(measure.label(), "%")));
        if (comparison.rows().isEmpty()) {
            return Tabulation.of("Totals", 1, headings, List.of(), List.of(comparison.whyEmpty()));
        }
        List<String> notes = new ArrayList<>();
        notes.add(
                common.isEmpty()
                        ? "No problem was solved by all, so there are no sums."
                        : "Sums are over the " + Numbers.count(common.size(), "problem") + " that all solved; "
                                + comparison.solvers().get(comparison.baseline()) + " is 100%.");
        notes.add(comparison.criteria().describe());
        return Tabulation.of(
                "Totals on " + Numbers.count(comparison.rows().size(), "problem"),
                1,
                headings,
                order().stream().map(solver -> cells(solver, measures)).toList(),
                notes);
    }

    private List<String> cells(int solver, List<Measure> measures) {
        List<String> cells = new ArrayList<>(List.of(
                comparison.solvers().get(solver),
                String.valueOf(place(solver)),
                ComparisonText.fixed(meanRank(solver), 2),
                String.valueOf(comparison.solved(solver))));
        for (Measure measure : measures) {
            cells.add(ComparisonText.fixed(total(solver, measure), measure.cost() == Cost.SECONDS ? 4 : 0));
            cells.add(ComparisonText.fixed(percent(solver, measure), 1));
        }
        return cells;
    }
}
