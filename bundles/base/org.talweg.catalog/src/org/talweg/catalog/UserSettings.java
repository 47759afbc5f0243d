package org.talweg.catalog;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.talweg.core.InputException;
import org.talweg.core.internal.SettingsFile;

/**
 * What a user sets once, kept in {@code settings.properties} in their own folder.
 *
 * @deprecated These are Talweg's own settings. A plug-in gets its values through its parameters or an
 *     {@link EntrySource}. This class keeps working.
 */
@Deprecated
public final class UserSettings {
    private UserSettings() {}

    /** The file, in the folder of the system property {@code talweg.home}, of {@code TALWEG_HOME}, or ~/.talweg. */
    public static Path file() {
        return SettingsFile.file();
    }

    /**
     * The value of a setting.
     *
     * @throws InputException here and in {@link #set}, if the file cannot be used
     */
    public static Optional<String> get(String name) {
        return SettingsFile.get(name);
    }

    /** The settings whose names begin so, by the rest of their names, in alphabetical order. */
    public static Map<String, String> withPrefix(String prefix) {
        return SettingsFile.withPrefix(prefix);
    }

    /** Sets or clears a setting, and keeps the others. */
    public static void set(String name, Optional<String> value) {
        SettingsFile.set(name, value);
    }
}
