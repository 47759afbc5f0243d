package org.talweg.cli;

import java.nio.file.Path;
import java.util.List;
import org.talweg.analysis.Comparison;
import org.talweg.analysis.ComparisonWarnings;
import org.talweg.analysis.Statistics;
import org.talweg.analysis.TableKind;
import org.talweg.analysis.Totals;
import org.talweg.core.InputException;
import org.talweg.figure.Tabulation;
import org.talweg.results.Results;
import org.talweg.results.ResultsReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "compare", description = "Rank the solvers of a results file, and test whether they really differ.")
final class CompareCommand extends Subcommand {
    private static final int MOST_MINIMA_SHOWN = 20;

    @Parameters(paramLabel = "FILE.results", description = "The results.")
    Path file = Path.of("");

    @Mixin
    CriteriaOptions criteriaOptions = new CriteriaOptions();

    @Option(names = "--json", description = "Print one JSON object a line.")
    boolean json;

    @Override
    public Integer call() {
        Results results = ResultsReader.read(file);
        Comparison comparison = Comparison.of(results, criteriaOptions.criteria(results.solvers()));
        if (comparison.rows().isEmpty()) {
            throw new InputException(file + " has nothing to compare. " + comparison.whyEmpty());
        }
        Totals totals = new Totals(comparison);
        Statistics statistics = new Statistics(comparison);
        if (json) {
            new ComparisonJson(comparison, totals, statistics).lines().forEach(line -> JsonLines.print(out(), line));
            return Talweg.DONE;
        }
        PlainText.paragraph(out(), "", statistics.conclusion());
        ComparisonWarnings.of(comparison).forEach(caveat -> PlainText.paragraph(out(), "", caveat));
        print(totals.table(), 0);
        print(statistics.table(), 1);
        printMinima(TableKind.MINIMA.of(comparison));
        return Talweg.DONE;
    }

    private void printMinima(Tabulation all) {
        int hidden = Math.max(0, all.rows().size() - MOST_MINIMA_SHOWN);
        print(
                new Tabulation(
                        all.title(),
                        all.columns(),
                        all.rows().subList(0, all.rows().size() - hidden),
                        hidden == 0 ? List.of() : List.of("And " + hidden + " more, which --json lists.")),
                0);
    }

    private void print(Tabulation table, int firstNote) {
        if (!table.rows().isEmpty()) {
            out().println();
            PlainText.table(out(), table);
            table.notes().stream().skip(firstNote).forEach(note -> PlainText.paragraph(out(), "", note));
        }
    }
}
