package org.talweg.ui.common.theme;

import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.talweg.ui.common.UiStorage;

/** The user's choice of light or dark, which is kept between sessions. UI thread only. */
public enum Theme {
    DESKTOP("Follow the Desktop"),
    LIGHT("Light"),
    DARK("Dark");

    private static final String KEY = "theme";

    private final String label;

    Theme(String label) {
        this.label = label;
    }

    public static Theme chosen() {
        String name = UiStorage.preferences().get(KEY, "");
        return Arrays.stream(values())
                .filter(theme -> theme.name().equals(name))
                .findFirst()
                .orElse(DESKTOP);
    }

    /** Creates the display, in the chosen theme. */
    public static Display createDisplay() {
        Gtk.useCompactWidgets();
        // This makes disabled icons translucent. SWT would make them pale, which stands out on a dark ground.
        System.getProperties().putIfAbsent("org.eclipse.swt.image.disablement", "desaturated");
        Display display = PlatformUI.createDisplay();
        Gtk.noteTheDesktop();
        chosen().apply();
        display.addListener(SWT.Settings, new ThemeChangeListener(display));
        display.addFilter(SWT.Paint, new TabButtons());
        display.addFilter(SWT.Resize, event -> Gtk.letShrink(event.widget));
        return display;
    }

    /** Changes the open window, and later ones. */
    public void choose() {
        UiStorage.preferences().put(KEY, name());
        UiStorage.flush(UiStorage.preferences(), "The theme");
        apply();
    }

    private void apply() {
        if (this == DESKTOP) {
            Gtk.followTheDesktop();
        } else {
            Gtk.setDark(this == DARK);
        }
        // SWT takes up new colours only once it has been idle, which it may not be for long.
        Display display = Display.getCurrent();
        display.asyncExec(() -> {});
        display.sleep();
        display.readAndDispatch();
    }

    public String label() {
        return label;
    }
}
