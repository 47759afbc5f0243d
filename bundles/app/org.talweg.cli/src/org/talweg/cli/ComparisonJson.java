package org.talweg.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.talweg.analysis.Comparison;
import org.talweg.analysis.ComparisonWarnings;
import org.talweg.analysis.Measure;
import org.talweg.analysis.PairwiseComparison;
import org.talweg.analysis.Statistics;
import org.talweg.analysis.Totals;
import org.talweg.results.RunIdentity;

/** The lines of {@code compare --json}, each with its {@code kind}. */
record ComparisonJson(Comparison comparison, Totals totals, Statistics statistics) {
    List<Map<String, Object>> lines() {
        return Stream.of(
                        Stream.of(summary()),
                        totals.order().stream().map(this::solver),
                        statistics.pairs().stream().map(this::pair),
                        comparison.otherMinima().stream().map(ComparisonJson::minimum))
                .flatMap(lines -> lines)
                .toList();
    }

    static Map<String, Object> line(String kind) {
        Map<String, Object> line = new LinkedHashMap<>();
        line.put("kind", kind);
        return line;
    }

    private Map<String, Object> summary() {
        Map<String, Object> line = line("summary");
        line.put("conclusion", statistics.conclusion());
        line.put("baseline", comparison.solvers().get(comparison.baseline()));
        line.put("cost", comparison.criteria().measure().id());
        line.put("criteria", comparison.criteria().describe());
        line.put("problems", comparison.rows().size());
        line.put("functions", comparison.functions());
        line.put("solved_by_all", totals.commonProblems());
        line.put("different_minima", comparison.problemsWithOtherMinima());
        line.put("warnings", ComparisonWarnings.of(comparison));
        return line;
    }

    private Map<String, Object> solver(int solver) {
        Measure measure = comparison.criteria().measure();
        Map<String, Object> line = line("solver");
        line.put("solver", comparison.solvers().get(solver));
        line.put("place", totals.place(solver));
        line.put("mean_rank", totals.meanRank(solver));
        line.put("solved", comparison.solved(solver));
        line.put("total", totals.total(solver, measure));
        line.put("percent", totals.percent(solver, measure));
        return line;
    }

    private Map<String, Object> pair(Statistics.Pair pair) {
        PairwiseComparison pairwise = pair.pairwise();
        Map<String, Object> line = line("pair");
        line.put("baseline", comparison.solvers().get(comparison.baseline()));
        line.put("solver", comparison.solvers().get(pairwise.rival()));
        line.put("verdict", pair.verdict().label());
        line.put("ratio", pairwise.ratio());
        line.put("ratio_low", pairwise.low());
        line.put("ratio_high", pairwise.high());
        line.put("both_solved", pairwise.bothSolved());
        line.put("wins", pairwise.wins());
        line.put("ties", pairwise.ties());
        line.put("losses", pairwise.losses());
        line.put("p", pairwise.test().p());
        line.put("p_holm", pair.adjustedP());
        line.put("conclusion", statistics.sentence(pair));
        return line;
    }

    private static Map<String, Object> minimum(Comparison.OtherMinimum other) {
        RunIdentity run = other.run().identity();
        Map<String, Object> line = line("minimum");
        line.put("problem", run.problem());
        line.put("n", run.n());
        line.put("start", run.start());
        line.put("solver", run.solver());
        line.put("f", other.run().outcome().best().value());
        line.put("lowest_f", other.lowest());
        return line;
    }
}
