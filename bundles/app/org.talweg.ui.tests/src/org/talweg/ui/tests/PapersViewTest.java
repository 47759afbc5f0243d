package org.talweg.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.talweg.ui.common.Perspectives;

@ExtendWith(CleanLog.class)
class PapersViewTest {
    private static final String PAPER = "nocedal-1993";

    @AfterEach
    void goBack() {
        User.page().closeAllEditors(false);
        Perspectives.show(User.page(), Perspectives.COMPARE);
        User.settle();
    }

    @Test
    void aPaperIsRerunAndItsExperimentOpened() {
        Perspectives.show(User.page(), "org.talweg.ui.reruns");
        User.settle();
        Control view = User.tab("Papers");
        Table list = User.visible(view, Table.class).getFirst();
        Table figures = User.visible(view, Table.class).getLast();
        StyledText text = User.visible(view, StyledText.class).getFirst();
        assertEquals(23, list.getItemCount());
        list.setSelection(
                Arrays.stream(list.getItems()).map(TableItem::getText).toList().indexOf(PAPER));
        User.notify(list);
        assertTrue(text.getText().contains("Nocedal") && text.getText().contains("Press Rerun"), text.getText());
        assertEquals("6 / –", figures.getItem(0).getText(4));

        User.press("Rerun");
        User.waitUntil("the rerun has ended", () -> User.button(view, "Rerun").isEnabled());
        assertEquals("6 / 6", figures.getItem(0).getText(4));
        assertTrue(text.getText().contains("holds   "), text.getText());
        assertFalse(list.getSelection()[0].getText(1).isEmpty());

        User.press("Open Experiments");
        assertTrue(User.page().getActiveEditor().getTitle().startsWith(PAPER));
        assertTrue(User.button(User.window(), "Run").isEnabled());
    }
}
