package org.talweg.ui.compare.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Control;

/** Rows of a form that come and go by name. One that has gone is only hidden, since it may have the caret. */
final class DynamicRows {
    private final Control follower;
    private final Consumer<String> addRow;

    /** The label and the field of each row. Its remark hides itself. */
    private final Map<String, List<Control>> rows = new HashMap<>();

    /** {@code addRow} adds a label, a field and a remark to the form's end, to be moved before the follower. */
    DynamicRows(Control follower, Consumer<String> addRow) {
        this.follower = follower;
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
        int before = follower.getParent().getChildren().length;
        addRow.accept(name);
        List<Control> all = List.of(follower.getParent().getChildren());
        all.subList(before, all.size()).forEach(control -> control.moveAbove(follower));
        return all.subList(before, before + 2);
    }
}
