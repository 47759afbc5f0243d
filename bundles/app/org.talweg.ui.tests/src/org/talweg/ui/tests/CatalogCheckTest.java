package org.talweg.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanLog.class)
class CatalogCheckTest {
    @Test
    void anEntryIsCheckedInTheBackgroundAndItsReportShown() {
        Control view = User.tab("Catalogue");
        Text query = User.visible(view, Text.class).getFirst();
        StyledText details = User.visible(view, StyledText.class).getFirst();
        try {
            query.setText("steepest-descent");
            assertFalse(User.button(view, "Check").isEnabled());
            query.notifyListeners(SWT.DefaultSelection, new Event());
            // Not User.press, which would let the job's end be handled.
            User.button(view, "Check").notifyListeners(SWT.Selection, new Event());
            assertTrue(details.getText().startsWith("Checking "), details.getText());
            assertTrue(User.button(view, "Stop").isEnabled());
            User.waitUntil("the report is shown", () -> details.getText().contains("no fault"));
            assertTrue(
                    details.getText().contains("no  It minimises a quadratic in at most n steps"), details.getText());
            assertTrue(User.button(view, "Check").isEnabled());
        } finally {
            query.setText("");
        }
    }
}
