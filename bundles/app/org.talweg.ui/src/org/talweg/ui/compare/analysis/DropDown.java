package org.talweg.ui.compare.analysis;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** A drop-down list of values that can be refilled. */
final class DropDown<T> {
    private final Combo combo;
    private final Function<T, String> label;
    private List<T> values = List.of();

    /** The list is as wide as that many digits, whatever it holds. Its parent must have a row layout. */
    DropDown(Composite bar, String tip, int digits, Function<T, String> label, Consumer<T> chosen) {
        this.label = label;
        combo = new Combo(bar, SWT.READ_ONLY);
        combo.setToolTipText(tip);
        combo.setItems("0".repeat(digits));
        combo.select(0);
        combo.setLayoutData(new RowData(combo.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT));
        combo.removeAll();
        combo.addListener(SWT.Selection, event -> {
            if (combo.getSelectionIndex() >= 0) {
                chosen.accept(values.get(combo.getSelectionIndex()));
            }
        });
    }

    void show(List<T> offered, T current) {
        if (!offered.equals(values)) {
            values = offered;
            combo.setItems(offered.stream().map(label).toArray(String[]::new));
        }
        combo.select(Math.max(0, values.indexOf(current)));
        combo.setEnabled(!values.isEmpty());
    }
}
