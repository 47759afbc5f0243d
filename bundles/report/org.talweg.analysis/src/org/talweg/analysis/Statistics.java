package org.talweg.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.talweg.analysis.inference.Holm;
import org.talweg.core.Numbers;
import org.talweg.figure.Tabulation;

/** Whether the baseline really differs from each other solver, at a level of 5% for all of them together. */
public final class Statistics {
    private static final double LEVEL = 0.05;

    /** With n functions no p is below 2/2ⁿ, so fewer than this can never reach the level. */
    private static final int FEWEST_FUNCTIONS = 6;

    private final Comparison comparison;
    private final List<Pair> pairs;

    /** How the baseline stands to a rival. */
    public enum Verdict {
        /** The baseline is the better one. */
        BETTER("better"),
        /** The rival is. */
        WORSE("worse"),
        /** The evidence shows no difference, which does not show that there is none. */
        UNDECIDED("undecided");

        private final String label;

        Verdict(String label) {
            this.label = label;
        }

        /** The word in tables and in JSON. */
        public String label() {
            return label;
        }
    }

    /**
     * One pairwise comparison, corrected for the baseline's other comparisons.
     *
     * @param pairwise the figures
     * @param adjustedP the test's p after Holm's correction
     */
    public record Pair(PairwiseComparison pairwise, double adjustedP) {
        /** How the baseline stands. */
        public Verdict verdict() {
            if (adjustedP > LEVEL) {
                return Verdict.UNDECIDED;
            }
            return pairwise.test().negativeRanks() > pairwise.test().positiveRanks() ? Verdict.BETTER : Verdict.WORSE;
        }
    }

    /** Computes the statistics. */
    public Statistics(Comparison comparison) {
        this.comparison = comparison;
        List<PairwiseComparison> all = comparison.rows().isEmpty()
                ? List.of()
                : comparison.rivals().parallelStream()
                        .map(rival -> PairwiseComparison.of(comparison, rival))
                        .toList();
        double[] adjusted = Holm.adjust(
                all.stream().mapToDouble(pairwise -> pairwise.test().p()).toArray());
        pairs = IntStream.range(0, all.size())
                .mapToObj(i -> new Pair(all.get(i), adjusted[i]))
                .toList();
    }

    /** One for each rival, in the experiment's order. */
    public List<Pair> pairs() {
        return pairs;
    }

    /** The conclusion in one sentence. */
    public String conclusion() {
        if (pairs.isEmpty()) {
            return comparison.rows().isEmpty() ? comparison.whyEmpty() : "A comparison needs two solvers.";
        }
        if (pairs.size() == 1) {
            return sentence(pairs.getFirst());
        }
        if (comparison.functions() < FEWEST_FUNCTIONS) {
            return tooFew("the others");
        }
        List<String> clauses = new ArrayList<>();
        for (Verdict verdict : Verdict.values()) {
            List<String> rivals = pairs.stream()
                    .filter(pair -> pair.verdict() == verdict)
                    .map(this::rival)
                    .toList();
            if (!rivals.isEmpty()) {
                clauses.add(relation(verdict) + " " + ComparisonText.list(rivals));
            }
        }
        return opening() + String.join("; it is ", clauses) + ".";
    }

    /** The conclusion on one rival, with its figures. */
    public String sentence(Pair pair) {
        PairwiseComparison pairwise = pair.pairwise();
        if (comparison.functions() < FEWEST_FUNCTIONS) {
            return tooFew(rival(pair));
        }
        String p = ComparisonText.probability(pair.adjustedP());
        String solves = "it solves " + comparison.solved(comparison.baseline()) + " of the "
                + Numbers.count(comparison.rows().size(), "problem") + " against "
                + comparison.solved(pairwise.rival());
        String cost = pairwise.bothSolved() == 0
                ? ""
                : ", and where both succeed it costs " + ComparisonText.ratio(pairwise.ratio()) + " times as much"
                        + (Double.isNaN(pairwise.low()) ? "" : " (95% interval " + interval(pairwise) + ")");
        return opening() + relation(pair.verdict()) + " " + rival(pair) + " (p " + (p.startsWith("<") ? p : "= " + p)
                + "): " + solves + cost + ".";
    }

    /** The table, with the conclusion as its first note. */
    public Tabulation table() {
        if (pairs.isEmpty()) {
            return Tabulation.of("Statistics", 2, headings("The baseline"), List.of(), List.of(conclusion()));
        }
        return Tabulation.of(
                baseline() + " against each other solver",
                2,
                headings(baseline()),
                pairs.stream().map(this::cells).toList(),
                List.of(
                        conclusion(),
                        "The ratio is the geometric mean of " + baseline() + "'s cost over the other's, where both"
                                + " solved. Its bootstrap interval and Wilcoxon's signed-rank test take each function"
                                + " as one observation; the test counts failures too.",
                        comparison.criteria().describe()));
    }

    private static List<String> headings(String baseline) {
        return List.of("Against", baseline + " is", "Holm p", "Ratio", "95% interval", "Wins", "Ties", "Losses", "p");
    }

    private List<String> cells(Pair pair) {
        PairwiseComparison pairwise = pair.pairwise();
        return List.of(
                rival(pair),
                pair.verdict().label(),
                ComparisonText.probability(pair.adjustedP()),
                ComparisonText.ratio(pairwise.ratio()),
                Double.isNaN(pairwise.low()) ? "" : interval(pairwise),
                String.valueOf(pairwise.wins()),
                String.valueOf(pairwise.ties()),
                String.valueOf(pairwise.losses()),
                ComparisonText.probability(pairwise.test().p()));
    }

    private String opening() {
        return "By " + comparison.criteria().measure().noun() + " on "
                + Numbers.count(comparison.functions(), "function") + ", " + baseline() + " is ";
    }

    private String tooFew(String rival) {
        return "Telling " + baseline() + " from " + rival + " takes at least " + FEWEST_FUNCTIONS
                + " different functions, and this comparison has " + comparison.functions() + ".";
    }

    private static String relation(Verdict verdict) {
        return verdict == Verdict.UNDECIDED ? "not shown to differ from" : verdict.label() + " than";
    }

    private static String interval(PairwiseComparison pairwise) {
        return ComparisonText.ratio(pairwise.low()) + " to " + ComparisonText.ratio(pairwise.high());
    }

    private String baseline() {
        return comparison.solvers().get(comparison.baseline());
    }

    private String rival(Pair pair) {
        return comparison.solvers().get(pair.pairwise().rival());
    }
}
