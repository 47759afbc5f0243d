package org.talweg.external;

import java.util.Optional;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import org.talweg.core.internal.SettingsFile;

/** The setting for how long a program may be silent before it counts as hung. */
public final class TimeoutSetting {
    /** The name of the setting. */
    public static final String SETTING = "external-timeout";
    /** The seconds when nothing is set. */
    public static final int STANDARD = 60;

    private TimeoutSetting() {}

    /**
     * Makes that many seconds the user's setting.
     *
     * @throws InputException if the text is not a positive number
     */
    public static void remember(String seconds) {
        SettingsFile.set(SETTING, Optional.of(Numbers.exact(parse(seconds))));
    }

    static double seconds() {
        return SettingsFile.get(SETTING).map(TimeoutSetting::parse).orElse((double) STANDARD);
    }

    private static double parse(String text) {
        try {
            double seconds = Numbers.parse(text);
            if (seconds > 0 && Double.isFinite(seconds)) {
                return seconds;
            }
        } catch (InputException e) {
            // Worded below.
        }
        throw new InputException(SETTING + " must be a number of seconds above 0, not '" + text + "'");
    }
}
