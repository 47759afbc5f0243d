package org.talweg.ui.explore;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.talweg.explore.PlaneChoice;
import org.talweg.ui.common.widgets.Controls;

/** The choice of a plane, which is shown for more than two variables. */
final class PlaneBar {
    private final ExplorationService explorer;
    private final Composite row;
    private final Combo kind;
    private final Spinner across;
    private final Spinner up;

    PlaneBar(Composite parent, ExplorationService explorer) {
        this.explorer = explorer;
        row = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(row);
        new Label(row, SWT.NONE).setText("Plane");
        kind = Controls.choice(
                row,
                "The plane of two variables, or the one through the start, the end and the widest bend of the path",
                List.of("of variables", "of the path"),
                text -> text,
                text -> choose());
        across = spinner("The variable on the horizontal axis");
        up = spinner("The variable on the vertical axis");
        ExplorePane.inRow(row);
        explorer.watch(row, this::update);
    }

    Control control() {
        return row;
    }

    private Spinner spinner(String tip) {
        Spinner spinner = new Spinner(row, SWT.BORDER);
        spinner.setToolTipText(tip);
        spinner.addListener(SWT.Selection, event -> choose());
        return spinner;
    }

    /** A variable that moves onto the other one trades places with it. */
    private void choose() {
        int i = across.getSelection() - 1;
        int j = up.getSelection() - 1;
        if (kind.getSelectionIndex() > 0) {
            explorer.choosePlane(PlaneChoice.OF_PATH);
        } else if (i == j && explorer.plane() instanceof PlaneChoice.Axes before) {
            explorer.choosePlane(new PlaneChoice.Axes(before.up(), before.across()));
        } else {
            explorer.choosePlane(new PlaneChoice.Axes(i, j));
        }
    }

    private void update() {
        int n = explorer.subject()
                .map(subject -> subject.focus().identity().n())
                .orElse(0);
        boolean ofVariables = explorer.plane() instanceof PlaneChoice.Axes;
        kind.select(ofVariables ? 0 : 1);
        across.setEnabled(ofVariables);
        up.setEnabled(ofVariables);
        if (n > 2 && explorer.plane() instanceof PlaneChoice.Axes axes) {
            set(across, axes.across() + 1, n);
            set(up, axes.up() + 1, n);
        }
        if (row.getVisible() != n > 2) {
            row.setVisible(n > 2);
            GridDataFactory.fillDefaults().exclude(n <= 2).applyTo(row);
            row.getParent().layout(true, true);
        }
    }

    private static void set(Spinner spinner, int value, int n) {
        if (spinner.getSelection() != value || spinner.getMaximum() != n || spinner.getMinimum() != 1) {
            spinner.setValues(value, 1, n, 0, 1, 10);
            spinner.requestLayout();
        }
    }
}
