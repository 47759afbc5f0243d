package org.talweg.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.talweg.reproduce.ClaimVerdict;
import org.talweg.reproduce.Paper;
import org.talweg.reproduce.PublishedComparison;
import org.talweg.reproduce.RerunReport;

/** A paper's report, for a terminal. */
final class ReportText {
    private static final String INDENT = "    ";

    private ReportText() {}

    /** With {@code whole}, also the figures and the rules. */
    static void print(PrintWriter out, RerunReport report, boolean whole) {
        Paper paper = report.paper();
        PlainText.paragraph(out, "", paper.id() + ": " + paper.publication().citation());
        out.println();
        if (whole) {
            PlainText.paragraph(out, "", paper.study().setUp());
            out.println();
            figures(out, report.comparisons());
        }
        PlainText.paragraph(out, "", report.coverage());
        out.println();
        for (ClaimVerdict claimVerdict : report.verdicts()) {
            PlainText.paragraph(
                    out,
                    "",
                    claimVerdict.verdict().label().toUpperCase(Locale.ROOT) + ": "
                            + claimVerdict.claim().statement());
            PlainText.paragraph(out, INDENT, claimVerdict.evidence());
            PlainText.paragraph(out, INDENT, claimVerdict.caveat());
            out.println();
        }
        if (whole) {
            report.rules().forEach(rule -> PlainText.paragraph(out, "", "Rule. " + rule));
        }
    }

    private static void figures(PrintWriter out, List<PublishedComparison> comparisons) {
        List<List<String>> rows = new ArrayList<>(List.of(PublishedComparison.PAIRED_HEADINGS));
        comparisons.forEach(comparison -> rows.add(comparison.pairedCells()));
        PlainText.table(out, rows);
        out.println();
    }
}
