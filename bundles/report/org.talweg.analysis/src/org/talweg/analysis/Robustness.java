package org.talweg.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.SequencedMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talweg.core.Numbers;
import org.talweg.figure.Tabulation;
import org.talweg.results.Results;

/** Where the ranking of a comparison changes when it is repeated under variations. */
public final class Robustness {
    private final Criteria criteria;
    private final List<String> solvers;
    private final List<Repeat> repeats = new ArrayList<>();

    /**
     * One repeat of the experiment. Solvers go by their places in it, since a new line search changes their labels.
     *
     * @param label the variation
     * @param comparison its results, judged
     * @param totals their ranking
     * @param statistics the baseline's standing
     */
    public record Repeat(String label, Comparison comparison, Totals totals, Statistics statistics) {}

    /** Takes the results by variation, those of the experiment as given first; at least those must be there. */
    public Robustness(SequencedMap<String, Results> results, Criteria criteria) {
        this.criteria = criteria;
        solvers = results.firstEntry().getValue().solvers();
        int baseline = Math.max(0, criteria.baseline().map(solvers::indexOf).orElse(0));
        results.forEach((label, varied) -> {
            Comparison comparison =
                    Comparison.of(varied, criteria.withBaseline(varied.solvers().get(baseline)));
            repeats.add(new Repeat(label, comparison, new Totals(comparison), new Statistics(comparison)));
        });
    }

    /** The solvers' labels as given. */
    public List<String> solvers() {
        return solvers;
    }

    /** The repeats, the one as given first. */
    public List<Repeat> repeats() {
        return List.copyOf(repeats);
    }

    /** A clause for each solver that is ahead of others in this repeat, having been behind them as given. */
    public List<String> overtakings(Repeat repeat) {
        Totals before = repeats.getFirst().totals();
        Totals after = repeat.totals();
        List<String> clauses = new ArrayList<>();
        for (int solver : after.order()) {
            List<String> passed = before.order().stream()
                    .filter(other -> before.meanRank(other) < before.meanRank(solver)
                            && after.meanRank(other) > after.meanRank(solver))
                    .map(solvers::get)
                    .toList();
            if (!passed.isEmpty()) {
                clauses.add(solvers.get(solver) + " overtakes " + ComparisonText.list(passed));
            }
        }
        return clauses;
    }

    /** A clause for each rival on which the baseline's verdict in this repeat is not the one as given. */
    public List<String> changedVerdicts(Repeat repeat) {
        List<Statistics.Pair> before = repeats.getFirst().statistics().pairs();
        List<Statistics.Pair> after = repeat.statistics().pairs();
        return IntStream.range(0, Math.min(before.size(), after.size()))
                .filter(i -> before.get(i).verdict() != after.get(i).verdict())
                .mapToObj(i -> solvers.get(repeat.comparison().baseline()) + " against "
                        + solvers.get(after.get(i).pairwise().rival()) + " goes from "
                        + before.get(i).verdict().label() + " to "
                        + after.get(i).verdict().label())
                .toList();
    }

    /** The conclusion in one sentence. */
    public String conclusion() {
        List<Repeat> varied =
                repeats.stream().skip(1).filter(Robustness::isRanked).toList();
        if (varied.isEmpty() || !isRanked(repeats.getFirst())) {
            return "There are no rankings to compare.";
        }
        List<String> changed = varied.stream()
                .filter(repeat -> !overtakings(repeat).isEmpty())
                .map(Repeat::label)
                .toList();
        String variations = Numbers.count(varied.size(), "variation");
        if (changed.isEmpty()) {
            return "No solver overtakes another under the " + variations + ".";
        }
        int leader = repeats.getFirst().totals().order().getFirst();
        List<String> lostFirstPlace = varied.stream()
                .filter(repeat -> repeat.totals().place(leader) > 1)
                .map(Repeat::label)
                .toList();
        return "The ranking changes under " + changed.size() + " of the " + variations + "; " + solvers.get(leader)
                + (lostFirstPlace.isEmpty()
                        ? " stays first."
                        : " loses first place with " + ComparisonText.list(lostFirstPlace) + ".");
    }

    /** Each solver's place under each variation; the notes are the conclusion and then each change. */
    public Tabulation table() {
        List<String> headings = new ArrayList<>(List.of("Solver"));
        List<String> notes = new ArrayList<>(List.of(conclusion()));
        for (Repeat repeat : repeats) {
            headings.add(repeat.label());
            List<String> changes = new ArrayList<>(overtakings(repeat));
            changes.addAll(changedVerdicts(repeat));
            if (!isRanked(repeat)) {
                notes.add(repeat.label() + ": no run solved a problem that counts.");
            } else if (!changes.isEmpty()) {
                notes.add(repeat.label() + ": " + String.join("; ", changes) + ".");
            }
        }
        notes.add(criteria.describe());
        return Tabulation.of(
                "Place by mean rank, and share solved",
                1,
                headings,
                repeats.getFirst().totals().order().stream()
                        .map(solver -> Stream.concat(
                                        Stream.of(solvers.get(solver)),
                                        repeats.stream().map(repeat -> cell(repeat, solver)))
                                .toList())
                        .toList(),
                notes);
    }

    private static boolean isRanked(Repeat repeat) {
        return IntStream.range(0, repeat.comparison().solvers().size())
                .anyMatch(solver -> repeat.comparison().solved(solver) > 0);
    }

    private static String cell(Repeat repeat, int solver) {
        Comparison comparison = repeat.comparison();
        return isRanked(repeat)
                ? repeat.totals().place(solver) + " ("
                        + 100L * comparison.solved(solver) / comparison.rows().size() + "%)"
                : "";
    }
}
