package org.talweg.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.talweg.analysis.Comparison;
import org.talweg.analysis.ComparisonWarnings;
import org.talweg.analysis.Statistics;
import org.talweg.export.drawing.Drawing;
import org.talweg.export.markup.Bibtex;
import org.talweg.export.markup.HtmlPage;
import org.talweg.results.Results;

/** The HTML report of a comparison: what was found, then all that is needed to check and to cite it. */
final class HtmlReport {
    /** Of each kind of figure, unless the kind was asked for. */
    private static final int MOST_FIGURES = 6;

    private final ExportRequest export;
    private final Source source;
    private final Comparison comparison;
    private final HtmlPage page;

    private HtmlReport(ExportRequest export, Source source) {
        this.export = export;
        this.source = source;
        comparison = source.comparison();
        page = new HtmlPage(Source.titleOf(source.file()));
    }

    static ExportResult of(ExportRequest export, Source source) {
        HtmlReport report = new HtmlReport(export, source);
        Citations citations =
                new Citations(source.comparison(), source.catalog().get());
        report.conclusions();
        report.figures();
        report.page.section("Tables");
        export.tabulate(source.comparison()).forEach(report.page::table);
        report.settings();
        report.page.section("References");
        report.page.list(citations.sentences());
        citations.warnings().forEach(warning -> report.page.note("Note: " + warning + "."));
        report.page.listing("As BibTeX", Bibtex.of(citations.works()));
        return ExportResult.ofText(report.page.html(), citations.warnings());
    }

    private void conclusions() {
        Statistics statistics = new Statistics(comparison);
        page.section("Conclusions");
        page.lead(statistics.conclusion());
        page.list(Stream.concat(
                        ComparisonWarnings.of(comparison).stream(),
                        statistics.pairs().stream().map(statistics::sentence))
                .filter(sentence -> !sentence.equals(statistics.conclusion()))
                .toList());
        page.note(comparison.criteria().describe());
    }

    private void figures() {
        page.section("Figures");
        List<FigureChoice> stored = FigureChoice.ALL.stream()
                .filter(choice -> !choice.traits().contains(FigureChoice.Trait.ON_REQUEST))
                .toList();
        for (FigureChoice choice : export.figure().map(List::of).orElse(stored)) {
            figures(
                    choice,
                    export.pick()
                            .subject()
                            .map(List::of)
                            .orElse(choice.subjects().apply(comparison)));
        }
    }

    private void figures(FigureChoice choice, List<String> subjects) {
        int shown = export.figure().isPresent() ? subjects.size() : Math.min(subjects.size(), MOST_FIGURES);
        List<String> drawings = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (String subject : subjects.subList(0, shown)) {
            FigureChoice.Pick pick = export.pick().of(Optional.of(subject));
            drawings.add(Drawing.of(choice.draw(source, pick, notes::add), export.sheet())
                    .svg());
        }
        if (shown < subjects.size()) {
            notes.add("These are the first " + shown + " of " + subjects.size() + ". A report with --figure "
                    + choice.id() + " has them all.");
        }
        if (shown > 0) {
            page.figures(choice.label(), drawings, notes);
        }
    }

    private void settings() {
        Results results = comparison.results();
        page.section("Settings");
        page.table(Listings.solvers(comparison));
        page.table(Listings.stoppingRules(results));
        page.listing("The experiment as it was run", results.experiment());
        page.table(Listings.versions(results));
    }
}
