package org.talweg.ui.common.widgets;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** Makes the small controls that many views have. */
public final class Controls {
    private Controls() {}

    public static Button button(Composite parent, String text, String tip, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.setToolTipText(tip);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    /** A drop-down list of fixed values, with the first one selected. */
    public static <T> Combo choice(
            Composite parent, String tip, List<T> values, Function<T, String> label, Consumer<T> chosen) {
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        combo.setToolTipText(tip);
        values.forEach(value -> combo.add(label.apply(value)));
        combo.select(0);
        combo.addListener(SWT.Selection, event -> chosen.accept(values.get(combo.getSelectionIndex())));
        return combo;
    }
}
