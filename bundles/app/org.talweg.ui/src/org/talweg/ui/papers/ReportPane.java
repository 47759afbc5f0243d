package org.talweg.ui.papers;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.talweg.reproduce.ClaimVerdict;
import org.talweg.reproduce.Paper;
import org.talweg.reproduce.PublishedComparison;
import org.talweg.reproduce.RerunReport;
import org.talweg.reproduce.Verdict;
import org.talweg.ui.common.theme.Palette;
import org.talweg.ui.common.widgets.StyledTextPane;
import org.talweg.ui.common.widgets.TextTable;

/** One paper: its claims above its figures, with the verdicts and the measured figures once it has been rerun. */
final class ReportPane {

    private final StyledTextPane prose;
    private final TextTable figures;

    ReportPane(Composite parent) {
        SashForm sash = new SashForm(parent, SWT.VERTICAL);
        prose = new StyledTextPane(sash);
        figures = new TextTable(sash, SWT.MULTI);
        sash.setWeights(3, 2);
    }

    void show(Paper paper) {
        introduce(paper);
        prose.append("Press Rerun to judge its claims.\n\n", SWT.NORMAL, Palette.QUIET);
        paper.study().claims().forEach(claim -> prose.append("•  " + claim.statement() + "\n", SWT.NORMAL));
        showFigures(PublishedComparison.beforeRerun(paper));
    }

    void show(RerunReport report) {
        introduce(report.paper());
        prose.append(report.coverage() + "\n\n", SWT.NORMAL, Palette.QUIET);
        for (ClaimVerdict ruling : report.rulings()) {
            prose.append(ruling.verdict().label() + "   ", SWT.BOLD, colourOf(ruling.verdict()));
            prose.append(ruling.claim().statement() + "\n", SWT.BOLD);
            prose.append(ruling.evidence() + "\n", SWT.NORMAL);
            if (!ruling.caveat().isEmpty()) {
                prose.append(ruling.caveat() + "\n", SWT.ITALIC);
            }
            prose.append("\n", SWT.NORMAL);
        }
        report.rules().forEach(rule -> prose.append("Rule. " + rule + "\n", SWT.NORMAL, Palette.QUIET));
        showFigures(report.comparisons());
    }

    private void introduce(Paper paper) {
        prose.clear();
        prose.append(paper.publication().citation() + "\n\n", SWT.BOLD);
        prose.append(paper.study().setUp() + "\n\n", SWT.NORMAL);
    }

    private void showFigures(List<PublishedComparison> comparisons) {
        figures.show(
                PublishedComparison.PAIRED_HEADINGS,
                comparisons.stream().map(PublishedComparison::pairedCells).toList());
    }

    private static Palette colourOf(Verdict verdict) {
        return switch (verdict) {
            case HOLDS -> Palette.GOOD;
            case MIXED -> Palette.WARNING;
            case DOES_NOT_HOLD -> Palette.ERROR;
            case UNTESTABLE -> Palette.QUIET;
        };
    }
}
