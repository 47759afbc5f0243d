package org.talweg.ui.compare.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Control;

/** Rows of a form that are added and removed by name. A removed row is only hidden, since it may have the caret. */
final class DynamicRows {
    private final Control next;
    private final Consumer<String> addRow;

    /** The label and the field of each row. Its {@link FieldMessage} hides itself. */
    private final Map<String, List<Control>> rows = new HashMap<>();

    /** {@code addRow} appends a label, a field and a message to the form; they are then moved before {@code next}. */
    DynamicRows(Control next, Consumer<String> addRow) {
        this.next = next;
        this.addRow = addRow;
    }

    void show(Set<String> names) {
        names.forEach(name -> rows.computeIfAbsent(name, this::create));
        rows.forEach((name, controls) -> controls.forEach(control -> {
            control.setVisible(names.contains(name));
            if (control.getLayoutData() == null) {
                control.setLayoutData(new GridData());
            }
            ((GridData) control.getLayoutData()).exclude = !names.contains(name);
        }));
    }

    private List<Control> create(String name) {
        int before = next.getParent().getChildren().length;
        addRow.accept(name);
        List<Control> all = List.of(next.getParent().getChildren());
        all.subList(before, all.size()).forEach(control -> control.moveAbove(next));
        return all.subList(before, before + 2);
    }
}
