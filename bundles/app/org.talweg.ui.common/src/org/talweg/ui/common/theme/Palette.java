package org.talweg.ui.common.theme;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Widget;

/** The colours that the window chooses itself, each for a light and a dark theme. UI thread only. */
public enum Palette {
    ERROR(0xC01C28, 0xFF8A80),
    WARNING(0x965F00, 0xF0B84C),
    GOOD(0x007850, 0x5FD3A0),
    MUTED(0x646464, 0xABABAB),
    /** A chart's text. */
    TEXT(0x3C3C3C, 0xDCDCDC),
    /** A chart's background. */
    BACKGROUND(0xFFFFFF, 0x2D2D2D),
    GRID(0xE6E6E6, 0x454545);

    private final int light;
    private final int dark;

    Palette(int light, int dark) {
        this.light = light;
        this.dark = dark;
    }

    /** Its value in the present theme, as 0xRRGGBB. */
    public int rgb() {
        return isDark() ? dark : light;
    }

    public Color colour() {
        return of(rgb());
    }

    /** The colour 0xRRGGBB. */
    public static Color of(int rgb) {
        return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }

    /** Read from the system colours, so that it also holds when the desktop or GTK_THEME has set the theme. */
    public static boolean isDark() {
        return Display.getCurrent()
                        .getSystemColor(SWT.COLOR_LIST_BACKGROUND)
                        .getRGB()
                        .getHSB()[2]
                < 0.5;
    }

    /** Calls the listener after each change of theme, until the widget is disposed. */
    public static void watch(Widget owner, Runnable listener) {
        Display display = owner.getDisplay();
        Listener changed = event -> listener.run();
        display.addListener(SWT.Settings, changed);
        owner.addDisposeListener(event -> display.removeListener(SWT.Settings, changed));
    }
}
