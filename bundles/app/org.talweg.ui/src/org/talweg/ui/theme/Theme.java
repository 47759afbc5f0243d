package org.talweg.ui.theme;

import java.util.Arrays;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.osgi.service.prefs.BackingStoreException;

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
        String name = preferences().get(KEY, "");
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
        display.addListener(SWT.Settings, new Recolouring(display));
        display.addFilter(SWT.Paint, new TabButtons());
        display.addFilter(SWT.Resize, event -> Gtk.letShrink(event.widget));
        return display;
    }

    /** Changes the open window, and later ones. */
    public void choose() {
        preferences().put(KEY, name());
        try {
            preferences().flush();
        } catch (BackingStoreException e) {
            ILog.of(Theme.class).warn("The theme could not be stored", e);
        }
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

    private static IEclipsePreferences preferences() {
        return InstanceScope.INSTANCE.getNode("org.talweg.ui");
    }

    /** The items of the menu. */
    public static final class Choices extends CompoundContributionItem {
        @Override
        protected IContributionItem[] getContributionItems() {
            return Arrays.stream(values()).map(Choices::item).toArray(IContributionItem[]::new);
        }

        private static IContributionItem item(Theme theme) {
            Action action = new Action(theme.label, Action.AS_RADIO_BUTTON) {
                @Override
                public void run() {
                    if (isChecked()) {
                        theme.choose();
                    }
                }
            };
            action.setChecked(theme == chosen());
            return new ActionContributionItem(action);
        }
    }
}
