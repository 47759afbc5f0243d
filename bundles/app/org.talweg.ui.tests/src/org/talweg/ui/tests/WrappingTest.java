package org.talweg.ui.tests;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanLog.class)
class WrappingTest {
    @Test
    void textWrapsAgainWhenItsFieldShrinks() {
        Shell shell = new Shell(User.window());
        try {
            Text text = new Text(shell, SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
            text.setText("word ".repeat(12));
            text.setSelection(text.getCharCount());
            text.setSize(900, 200);
            shell.setSize(950, 300);
            shell.open();
            User.waitUntil("it is one long line", () -> text.getCaretLocation().x > 200);
            User.settle();
            text.setSize(200, 200);
            User.waitUntil("its end is in sight", () -> text.getCaretLocation().x < 200);
        } finally {
            shell.dispose();
        }
    }
}
