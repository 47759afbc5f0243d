package org.talweg.ui.common.theme;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Scrollable;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;
import org.osgi.framework.FrameworkUtil;

/** The parts of GTK for which SWT has no API. They are called by reflection, since only SWT for GTK has them. */
public final class Gtk {
    private static final String STYLE_SHEET = "org.eclipse.swt.internal.gtk.cssFile";
    private static final String PACKAGE = "org.eclipse.swt.internal.gtk.";
    private static final int POLICY_AUTOMATIC = 1;
    private static final int POLICY_EXTERNAL = 3;

    private static String desktopTheme = "";
    private static boolean desktopIsDark;

    private Gtk() {}

    /** GTK's usual padding leaves room for few fields on a small screen. Must come before the display is made. */
    static void useCompactWidgets() {
        try {
            String file = FileLocator.toFileURL(
                            FrameworkUtil.getBundle(Gtk.class).getEntry("compact.css"))
                    .getPath();
            System.getProperties().putIfAbsent(STYLE_SHEET, file);
        } catch (IOException e) {
            ILog.of(Gtk.class).warn("The style sheet could not be read", e);
        }
    }

    /** Must come before any theme is set. */
    static void rememberDesktopTheme() {
        desktopIsDark = Palette.isDark() || isPresent() && gnomePrefersDark();
        call("OS", "getThemeName", List.of()).ifPresent(name -> desktopTheme = name.toString());
    }

    static void useDesktopTheme() {
        set(desktopTheme, desktopIsDark);
    }

    /** A theme such as Yaru-dark has no light variant; its light form is the theme Yaru. */
    static void setDark(boolean dark) {
        set(dark ? desktopTheme : desktopTheme.replaceFirst("(?i)-dark$", ""), dark);
    }

    /**
     * Adds or removes rows while the table is detached from its model, which is three times as fast as letting GTK
     * signal each cell. The table loses its selection and its scroll position, and may send a selection event.
     */
    public static void changeRowsAtOnce(Table table, Runnable change) {
        long view = handle(table, Widget.class, "handle");
        long model = handle(table, Table.class, "modelHandle");
        if (view == 0 || model == 0) {
            change.run();
            return;
        }
        call("GTK", "gtk_tree_view_set_model", List.of(long.class, long.class), view, 0L);
        try {
            change.run();
        } finally {
            call("GTK", "gtk_tree_view_set_model", List.of(long.class, long.class), view, model);
            // With a model GTK turns on its own search, which SWT keeps off in a virtual table.
            call("GTK", "gtk_tree_view_set_search_column", List.of(long.class, int.class), view, -1);
        }
    }

    /** Without a horizontal scroll bar, GTK would keep wrapped text as wide as it has ever been. */
    static void letShrink(Widget widget) {
        if (widget instanceof Text text && (text.getStyle() & SWT.WRAP) != 0) {
            long scroller = handle(text, Scrollable.class, "scrolledHandle");
            if (scroller != 0) {
                call(
                        "GTK",
                        "gtk_scrolled_window_set_policy",
                        List.of(long.class, int.class, int.class),
                        scroller,
                        POLICY_EXTERNAL,
                        POLICY_AUTOMATIC);
            }
        }
    }

    /** 0 where SWT has no such field. */
    private static long handle(Widget widget, Class<?> owner, String name) {
        try {
            Field field = owner.getDeclaredField(name);
            return field.trySetAccessible() ? field.getLong(widget) : 0;
        } catch (ReflectiveOperationException e) {
            return 0;
        }
    }

    /** The theme's name is set only if it differs, since from then on GTK no longer follows the desktop's. */
    private static void set(String theme, boolean dark) {
        if (call("OS", "getThemeName", List.of())
                .filter(name -> !name.equals(theme))
                .isPresent()) {
            call("GTK", "gtk_settings_get_default", List.of())
                    .ifPresent(settings -> call(
                            "OS",
                            "g_object_set",
                            List.of(long.class, byte[].class, byte[].class, long.class),
                            settings,
                            cString("gtk-theme-name"),
                            cString(theme),
                            0L));
        }
        call("OS", "setDarkThemePreferred", List.of(boolean.class), dark);
    }

    /** GNOME's dark style is a setting that GTK 3 does not read. */
    private static boolean gnomePrefersDark() {
        try {
            Process query = new ProcessBuilder("gsettings", "get", "org.gnome.desktop.interface", "color-scheme")
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            boolean dark = query.waitFor(1, TimeUnit.SECONDS)
                    && new String(query.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                            .contains("prefer-dark");
            query.destroy();
            return dark;
        } catch (IOException e) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private static boolean isPresent() {
        return "gtk".equals(SWT.getPlatform());
    }

    private static byte[] cString(String text) {
        return (text + '\0').getBytes(StandardCharsets.UTF_8);
    }

    private static Optional<Object> call(String owner, String method, List<Class<?>> types, Object... arguments) {
        if (!isPresent()) {
            return Optional.empty();
        }
        try {
            return Optional.ofNullable(Class.forName(PACKAGE + owner, true, Display.class.getClassLoader())
                    .getMethod(method, types.toArray(Class<?>[]::new))
                    .invoke(null, arguments));
        } catch (ReflectiveOperationException e) {
            ILog.of(Gtk.class).warn("GTK's " + method + " could not be called", e);
            return Optional.empty();
        }
    }
}
