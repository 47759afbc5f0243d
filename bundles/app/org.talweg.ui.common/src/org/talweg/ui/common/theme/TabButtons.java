package org.talweg.ui.common.theme;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** Gives the buttons beside the tabs icons that show in both themes. SWT draws its own in black. */
final class TabButtons implements Listener {
    private final Map<String, String> iconsByTip = Map.of(
            SWT.getMessage("SWT_Minimize"), "minimise",
            SWT.getMessage("SWT_Maximize"), "maximise",
            SWT.getMessage("SWT_Restore"), "copy");

    @Override
    public void handleEvent(Event event) {
        if (event.widget instanceof CTabFolder tabs) {
            for (Control child : tabs.getChildren()) {
                if (child instanceof ToolBar bar) {
                    Arrays.stream(bar.getItems()).forEach(this::replaceIcon);
                }
            }
        }
    }

    private void replaceIcon(ToolItem button) {
        Optional.ofNullable(button.getToolTipText())
                .map(iconsByTip::get)
                .map(Icons::get)
                .filter(icon -> icon != button.getImage())
                .ifPresent(button::setImage);
    }
}
