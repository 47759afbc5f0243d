package org.talweg.ui.common;

import java.nio.file.Path;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;

/** Where the window keeps its preferences, and the files that the user has not named. */
public final class UiStorage {
    /** Users' workspaces hold both under this name, whichever bundle writes them. */
    private static final String OWNER = "org.talweg.ui";

    private UiStorage() {}

    public static IEclipsePreferences preferences() {
        return InstanceScope.INSTANCE.getNode(OWNER);
    }

    /** Writes the preferences to disk. A failure is logged with the given description of them. */
    public static void flush(IEclipsePreferences preferences, String description) {
        try {
            preferences.flush();
        } catch (BackingStoreException e) {
            ILog.of(UiStorage.class).warn(description + " could not be stored", e);
        }
    }

    /** The hidden folder for pasted tables, copies of papers' experiments and the results of unsaved experiments. */
    public static Path folder() {
        return Platform.getStateLocation(Platform.getBundle(OWNER)).toPath();
    }
}
