package org.talweg.ui.compare.editor;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/**
 * Where the user is typing, so that typing can go on after a page is rebuilt. That happens when a path comes to name a
 * file that has parameters of its own.
 *
 * @param form the fields of the page
 * @param tip the tooltip of the field, by which it is found on the new page
 * @param position the caret's place in it
 */
record CaretPosition(Composite form, String tip, int position) {
    static Optional<CaretPosition> within(Composite form) {
        return form.getDisplay().getFocusControl() instanceof Text field && field.getParent() == form
                ? Optional.of(new CaretPosition(form, String.valueOf(field.getToolTipText()), field.getCaretPosition()))
                : Optional.empty();
    }

    void moveTo(Composite other) {
        for (Control control : other == form ? new Control[0] : other.getChildren()) {
            if (control instanceof Text field && tip.equals(field.getToolTipText())) {
                field.setFocus();
                field.setSelection(position);
            }
        }
    }
}
