package org.talweg.ui.common.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.talweg.ui.common.theme.Palette;

/** Wrapped text with some styling, which can be selected and copied but not edited. */
public final class StyledTextPane {
    private static final int MARGIN = 6;

    private final StyledText text;

    public StyledTextPane(Composite parent) {
        text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
        text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        text.setCaret(null);
        text.setAlwaysShowScrollBars(false);
    }

    public StyledText control() {
        return text;
    }

    public void clear() {
        text.setText("");
    }

    public void append(String addition, int fontStyle) {
        append(addition, fontStyle, text.getForeground());
    }

    public void append(String addition, int fontStyle, Palette colour) {
        append(addition, fontStyle, colour.colour());
    }

    public void append(String addition, int fontStyle, Color colour) {
        int start = text.getCharCount();
        text.append(addition);
        text.setStyleRange(new StyleRange(start, addition.length(), colour, null, fontStyle));
        // Appending scrolls pixels that may not have been painted yet.
        text.redraw();
    }
}
