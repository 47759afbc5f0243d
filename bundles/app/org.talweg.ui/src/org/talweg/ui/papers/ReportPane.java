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

    private final StyledTextPane text;
    private final TextTable figures;

    ReportPane(Composite parent) {
        SashForm sash = new SashForm(parent, SWT.VERTICAL);
        text = new StyledTextPane(sash);
        figures = new TextTable(sash, SWT.MULTI);
        sash.setWeights(3, 2);
    }

    void show(Paper paper) {
        showHeader(paper);
        text.append("Press Rerun to judge its claims.\n\n", SWT.NORMAL, Palette.MUTED);
        paper.study().claims().forEach(claim -> text.append("•  " + claim.statement() + "\n", SWT.NORMAL));
        showFigures(PublishedComparison.beforeRerun(paper));
    }

    void show(RerunReport report) {
        showHeader(report.paper());
        text.append(report.coverage() + "\n\n", SWT.NORMAL, Palette.MUTED);
        for (ClaimVerdict verdict : report.verdicts()) {
            text.append(verdict.verdict().label() + "   ", SWT.BOLD, colourOf(verdict.verdict()));
            text.append(verdict.claim().statement() + "\n", SWT.BOLD);
            text.append(verdict.evidence() + "\n", SWT.NORMAL);
            if (!verdict.caveat().isEmpty()) {
                text.append(verdict.caveat() + "\n", SWT.ITALIC);
            }
            text.append("\n", SWT.NORMAL);
        }
        report.rules().forEach(rule -> text.append("Rule. " + rule + "\n", SWT.NORMAL, Palette.MUTED));
        showFigures(report.comparisons());
    }

    private void showHeader(Paper paper) {
        text.clear();
        text.append(paper.publication().citation() + "\n\n", SWT.BOLD);
        text.append(paper.study().setUp() + "\n\n", SWT.NORMAL);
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
            case UNTESTABLE -> Palette.MUTED;
        };
    }
}
