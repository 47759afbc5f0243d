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
        // This makes disabled icons translucent. SWT would make them pale, which stands out in the dark theme.
        System.getProperties().putIfAbsent("org.eclipse.swt.image.disablement", "desaturated");
        Display display = PlatformUI.createDisplay();
        Gtk.rememberDesktopTheme();
        chosen().apply();
        display.addListener(SWT.Settings, new ThemeChangeListener(display));
        display.addFilter(SWT.Paint, new TabButtons());
        display.addFilter(SWT.Resize, event -> Gtk.letShrink(event.widget));
        return display;
    }

    /** Applies this theme now, and stores it for later starts. */
    public void choose() {
        UiStorage.preferences().put(KEY, name());
        UiStorage.flush(UiStorage.preferences(), "The theme");
        apply();
    }

    private void apply() {
        if (this == DESKTOP) {
            Gtk.useDesktopTheme();
        } else {
            Gtk.setDark(this == DARK);
        }
        // SWT reads the new colours only when its event loop is idle, so let it be idle for a moment.
        Display display = Display.getCurrent();
        display.asyncExec(() -> {});
        display.sleep();
        display.readAndDispatch();
    }

    public String label() {
        return label;
    }
}
