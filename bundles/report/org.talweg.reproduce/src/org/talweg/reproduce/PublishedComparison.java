package org.talweg.reproduce;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.talweg.core.Numbers;
import org.talweg.experiment.ProblemCase;
import org.talweg.experiment.StartPoint;

/**
 * Published figures beside measured ones.
 *
 * @param table the paper's table; for a run that the paper has no figures for, the experiment's name
 * @param problem the problem, with the start if it is not the standard one
 * @param n the number of variables; absent in a sum over sizes
 * @param solver the solver's label
 * @param published what the paper prints
 * @param measured what the rerun gave
 * @param note why there was no run or why it failed, and the paper's own notes
 */
public record PublishedComparison(
        String table,
        String problem,
        OptionalInt n,
        String solver,
        TableEntry published,
        TableEntry measured,
        String note) {
    /** The names of the {@link #cells}. */
    public static final List<String> HEADINGS = List.of(
            "table",
            "problem",
            "n",
            "solver",
            "published iterations",
            "iterations",
            "published evaluations",
            "evaluations",
            "published f",
            "f",
            "note");

    /** The names of the {@link #pairedCells}. */
    public static final List<String> PAIRED_HEADINGS =
            List.of("table", "problem", "n", "solver", "iterations, paper / here", "evaluations", "f", "note");

    private static final int NAMING_CELLS = 4;
    private static final int DIGITS = 6;

    /** A paper's published rows, with nothing measured yet. */
    public static List<PublishedComparison> beforeRerun(Paper paper) {
        return paper.published().stream()
                .map(row -> of(row, List.of(), TableEntry.NONE, List.of()))
                .toList();
    }

    /** The published rows in their order, then the runs and the omissions that no row covers. */
    static List<PublishedComparison> of(Schedule schedule, List<Rerun> runs) {
        CostMeasure evaluations = schedule.paper().study().evaluations();
        Set<Rerun> covered = Collections.newSetFromMap(new IdentityHashMap<>());
        List<PublishedComparison> comparisons = new ArrayList<>();
        List<PublishedRow> published = schedule.paper().published();
        for (PublishedRow row : published) {
            List<Rerun> matches = runs.stream()
                    .filter(run -> row.covers(run.experiment(), run.request()))
                    .toList();
            covered.addAll(matches);
            TableEntry measured = matches.isEmpty() ? TableEntry.NONE : TableEntry.of(matches, evaluations);
            comparisons.add(of(row, matches, measured, schedule.omissions()));
        }
        for (Rerun run : runs) {
            if (!covered.contains(run)) {
                ProblemCase problem = run.request().problem();
                comparisons.add(new PublishedComparison(
                        run.experiment(),
                        named(problem.label(), problem.start().label()),
                        OptionalInt.of(run.n()),
                        run.solver(),
                        TableEntry.NONE,
                        TableEntry.of(List.of(run), evaluations),
                        failure(List.of(run))));
            }
        }
        schedule.omissions().stream()
                .filter(left -> published.stream().noneMatch(row -> left.concerns(row) && !"*".equals(row.problem())))
                .forEach(left -> comparisons.add(new PublishedComparison(
                        "",
                        left.problem(),
                        left.n(),
                        "",
                        TableEntry.NONE,
                        TableEntry.NONE,
                        "not run: " + left.reason())));
        return comparisons;
    }

    private static PublishedComparison of(
            PublishedRow row, List<Rerun> matches, TableEntry measured, List<Omission> omissions) {
        String problem = named("*".equals(row.problem()) ? "all" : row.problem(), row.start());
        return new PublishedComparison(
                row.table(), problem, row.n(), row.solver(), row.figures(), measured, note(row, matches, omissions));
    }

    private static String named(String problem, String start) {
        return start.isEmpty() || StartPoint.STANDARD.label().equals(start) ? problem : problem + " from " + start;
    }

    private static String note(PublishedRow row, List<Rerun> matches, List<Omission> omissions) {
        String gap = row.omitted().isEmpty()
                ? omissions.stream()
                        .filter(left -> left.concerns(row))
                        .map(Omission::reason)
                        .findFirst()
                        .orElse("")
                : row.omitted();
        return Stream.of(
                        gap.isEmpty() ? "" : (matches.isEmpty() ? "not run: " : "run in part: ") + gap,
                        failure(matches),
                        row.figures().failures() > 0 ? "failed in the paper" : "",
                        row.note())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
    }

    private static String failure(List<Rerun> runs) {
        List<Rerun> failed = runs.stream().filter(run -> !run.solved()).toList();
        if (failed.isEmpty()) {
            return "";
        }
        return runs.size() == 1
                ? "failed here: " + failed.getFirst().outcome().reason().label()
                : failed.size() + " of " + runs.size() + " failed here";
    }

    /** Whether there was a run. */
    public boolean isMeasured() {
        return !Double.isNaN(measured.iterations());
    }

    /** The row as text, under the {@link #HEADINGS}. */
    public List<String> cells() {
        return List.of(
                table,
                problem,
                n.isPresent() ? Integer.toString(n.getAsInt()) : "",
                solver,
                count(published.iterations()),
                count(measured.iterations()),
                count(published.evaluations()),
                count(measured.evaluations()),
                value(published.finalValue()),
                value(measured.finalValue()),
                note);
    }

    /** The row as shorter text, each published figure in one cell with the measured one: {@code 35 / 36}. */
    public List<String> pairedCells() {
        List<String> cells = cells();
        List<String> paired = new ArrayList<>(cells.subList(0, NAMING_CELLS));
        for (int i = NAMING_CELLS; i < cells.size() - 1; i += 2) {
            paired.add(orDash(cells.get(i)) + " / " + orDash(cells.get(i + 1)));
        }
        paired.add(note);
        return paired;
    }

    private static String orDash(String cell) {
        return cell.isEmpty() ? "–" : cell;
    }

    private static String count(double count) {
        return Double.isNaN(count) ? "" : Long.toString(Math.round(count));
    }

    private static String value(double value) {
        return Double.isNaN(value) ? "" : Numbers.rounded(value, DIGITS);
    }
}
