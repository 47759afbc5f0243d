package org.talweg.ui.compare;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.talweg.figure.Tabulation;
import org.talweg.ui.Prose;
import org.talweg.ui.TextTable;

/** A conclusion in bold with its remarks, above a table. */
final class FindingsPane {
    private final SashForm sash;
    private final Prose prose;
    private final TextTable table;

    /** Fills the rest of a grid. */
    FindingsPane(Composite parent) {
        sash = new SashForm(parent, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        prose = new Prose(sash);
        table = new TextTable(sash, SWT.MULTI);
        sash.setWeights(2, 3);
    }

    void show(String conclusion, List<String> remarks, Tabulation cells) {
        prose.clear();
        prose.append(conclusion, SWT.BOLD);
        remarks.forEach(remark -> prose.append("\n" + remark, SWT.NORMAL));
        table.show(cells.headings(), cells.rows());
        sash.setMaximizedControl(cells.rows().isEmpty() ? prose.control() : null);
    }

    /** Shows words alone. */
    void say(String words) {
        prose.clear();
        prose.append(words, SWT.NORMAL);
        sash.setMaximizedControl(prose.control());
    }

    void setFocus() {
        sash.setFocus();
    }
}
