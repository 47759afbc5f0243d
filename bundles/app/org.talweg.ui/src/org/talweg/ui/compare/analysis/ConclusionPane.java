package org.talweg.ui.compare.analysis;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.talweg.figure.Tabulation;
import org.talweg.ui.common.widgets.StyledTextPane;
import org.talweg.ui.common.widgets.TextTable;

/** A conclusion in bold with its remarks, above a table. */
final class ConclusionPane {
    private final SashForm sash;
    private final StyledTextPane text;
    private final TextTable table;

    /** Fills the rest of a grid. */
    ConclusionPane(Composite parent) {
        sash = new SashForm(parent, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        text = new StyledTextPane(sash);
        table = new TextTable(sash, SWT.MULTI);
        sash.setWeights(2, 3);
    }

    void show(String conclusion, List<String> remarks, Tabulation cells) {
        text.clear();
        text.append(conclusion, SWT.BOLD);
        remarks.forEach(remark -> text.append("\n" + remark, SWT.NORMAL));
        table.show(cells.headings(), cells.rows());
        sash.setMaximizedControl(cells.rows().isEmpty() ? text.control() : null);
    }

    /** Shows a message, and no table. */
    void showText(String message) {
        text.clear();
        text.append(message, SWT.NORMAL);
        sash.setMaximizedControl(text.control());
    }

    void setFocus() {
        sash.setFocus();
    }
}
