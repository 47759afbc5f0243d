package org.talweg.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talweg.analysis.Comparison;
import org.talweg.analysis.ComparisonWarnings;
import org.talweg.analysis.CsvExport;
import org.talweg.core.InputException;
import org.talweg.export.drawing.Sheet;
import org.talweg.export.markup.Bibtex;
import org.talweg.export.markup.LatexTables;
import org.talweg.export.markup.MarkdownTables;
import org.talweg.figure.Figure;
import org.talweg.figure.Tabulation;

/**
 * What is to be exported from a comparison.
 *
 * @param format the kind of file
 * @param figure the figure; by default the performance profile, or all of them in a report
 * @param pick which figure of that kind; by default the first, or all of them in a report
 * @param tables the tables; by default the usual ones, or the runs as CSV
 * @param sheet how figures are set
 */
public record ExportRequest(
        Format format, Optional<FigureChoice> figure, FigureChoice.Pick pick, List<TableChoice> tables, Sheet sheet) {
    /** @throws InputException if the format cannot hold what is asked for */
    public ExportRequest {
        if (figure.isPresent() && !format.isFigure() && format != Format.HTML) {
            throw new InputException("a figure needs the format svg, pdf or html, not " + format.id());
        }
        if (!tables.isEmpty() && !format.isTabular() && format != Format.HTML) {
            throw new InputException("a table needs the format latex, markdown, csv or html, not " + format.id());
        }
        if (tables.size() > 1 && format == Format.CSV) {
            throw new InputException("a CSV file holds one table, not " + tables.size());
        }
        requireUse(pick, figure);
    }

    private static void requireUse(FigureChoice.Pick pick, Optional<FigureChoice> figure) {
        if (pick.subject().isPresent() && figure.isEmpty()) {
            throw new InputException("a subject needs a figure");
        }
        Set<FigureChoice.Trait> traits = figure.map(FigureChoice::traits).orElse(Set.of());
        if (pick.iteration().isPresent()
                && !traits.contains(FigureChoice.Trait.HAS_ITERATION)
                && !traits.contains(FigureChoice.Trait.CAN_END_EARLY)) {
            throw new InputException("only the figures contours and line-search have an iteration");
        }
        if (pick.iteration().orElse(0) < 0) {
            throw new InputException(
                    "an iteration is at least 0, not " + pick.iteration().getAsLong());
        }
        if (pick.variant().isPresent() && !traits.contains(FigureChoice.Trait.HAS_VARIANTS)) {
            throw new InputException(
                    "only the figures history, contours and line-search have a choice of what to show");
        }
    }

    /** Whether it is the runs as they ended, which no criteria change. */
    public boolean isOfPlainRuns() {
        return format == Format.CSV && tables.stream().allMatch(TableChoice.RUNS::equals);
    }

    /**
     * Makes the file in memory.
     *
     * @throws InputException if there is no such figure
     */
    public ExportResult of(Source source) {
        Comparison comparison = source.comparison();
        return switch (format) {
            case HTML -> HtmlReport.of(this, source);
            case PDF, SVG -> {
                List<String> warnings = new ArrayList<>();
                Figure drawn = figure.orElse(FigureChoice.ALL.getFirst()).draw(source, pick, warnings::add);
                ExportResult output = ExportResult.ofFigure(drawn, format, sheet);
                warnings.addAll(output.warnings());
                yield new ExportResult(output.bytes(), warnings);
            }
            case LATEX -> ExportResult.ofText(LatexTables.of(withCaveats(comparison)), List.of());
            case MARKDOWN -> ExportResult.ofText(MarkdownTables.of(withCaveats(comparison)), List.of());
            case CSV ->
                ExportResult.ofText(
                        isOfPlainRuns()
                                ? CsvExport.of(Listings.selectedRuns(comparison))
                                : CsvExport.ofCells(
                                        tabulate(comparison).getFirst().withHeadings()),
                        List.of());
            case BIBTEX -> {
                Citations citations = new Citations(comparison, source.catalog().get());
                yield ExportResult.ofText(Bibtex.of(citations.works()), citations.warnings());
            }
        };
    }

    /** At least one table. */
    List<Tabulation> tabulate(Comparison comparison) {
        List<Tabulation> made = (tables.isEmpty() ? TableChoice.USUAL : tables)
                .stream().map(table -> table.maker().apply(comparison)).toList();
        return IntStream.range(0, made.size())
                .filter(i -> i == 0 || !tables.isEmpty() || !made.get(i).rows().isEmpty())
                .mapToObj(made::get)
                .toList();
    }

    /** The caveats go under the first table. */
    private List<Tabulation> withCaveats(Comparison comparison) {
        List<Tabulation> made = new ArrayList<>(tabulate(comparison));
        Tabulation first = made.getFirst();
        List<String> notes = Stream.concat(first.notes().stream(), ComparisonWarnings.of(comparison).stream())
                .distinct()
                .toList();
        made.set(0, new Tabulation(first.title(), first.columns(), first.rows(), notes));
        return made;
    }
}
