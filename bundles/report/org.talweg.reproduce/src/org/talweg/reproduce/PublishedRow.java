package org.talweg.reproduce;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import org.talweg.experiment.RunRequest;

/**
 * One line of a {@code published.csv}. An empty experiment, size or start stands for any, and several runs that match
 * are summed.
 *
 * @param table the table in the paper
 * @param experiment the experiment that reruns it
 * @param problem the problem's label in that experiment, or {@code *} for all
 * @param n the number of variables
 * @param start the start's label
 * @param solver the solver's label
 * @param figures what the paper prints
 * @param omitted why the row cannot be rerun; empty if it can
 * @param note anything else that the paper prints there
 */
public record PublishedRow(
        String table,
        String experiment,
        String problem,
        OptionalInt n,
        String start,
        String solver,
        TableEntry figures,
        String omitted,
        String note) {
    private static final List<String> COLUMNS = List.of(
            "table,experiment,problem,n,start,solver,iterations,evaluations,final_f,failed,omitted,note".split(","));

    static List<PublishedRow> parse(String file, String text) {
        List<PublishedRow> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(
                text, CSVFormat.DEFAULT.builder().setHeader().setTrim(true).build())) {
            if (!parser.getHeaderNames().equals(COLUMNS)) {
                throw new InputException("the header must be " + String.join(",", COLUMNS));
            }
            for (CSVRecord cells : parser) {
                rows.add(of(cells));
            }
        } catch (IOException | UncheckedIOException | IllegalArgumentException | InputException e) {
            throw new InputException(file + ", row " + (rows.size() + 1) + ": " + e.getMessage(), e);
        }
        return rows;
    }

    private static PublishedRow of(CSVRecord cells) {
        if (!cells.isConsistent()) {
            throw new InputException("there are " + cells.size() + " cells, not " + COLUMNS.size());
        }
        String n = cells.get("n");
        return new PublishedRow(
                cells.get("table"),
                cells.get("experiment"),
                cells.get("problem"),
                n.isEmpty() ? OptionalInt.empty() : OptionalInt.of((int) Numbers.parseWhole(n)),
                cells.get("start"),
                cells.get("solver"),
                new TableEntry(
                        number(cells.get("iterations")),
                        number(cells.get("evaluations")),
                        number(cells.get("final_f")),
                        cells.get("failed").isEmpty() ? 0 : 1),
                cells.get("omitted"),
                cells.get("note"));
    }

    private static double number(String cell) {
        return cell.isEmpty() ? Double.NaN : Numbers.parse(cell);
    }

    /** Whether the row is about that run of that experiment. */
    public boolean covers(String experimentName, RunRequest run) {
        return omitted.isEmpty()
                && solver.equals(run.solverLabel())
                && ("*".equals(problem) || problem.equals(run.problem().label()))
                && (experiment.isEmpty() || experiment.equals(experimentName))
                && n.orElse(run.problem().n()) == run.problem().n()
                && (start.isEmpty() || start.equals(run.problem().start().label()));
    }
}
