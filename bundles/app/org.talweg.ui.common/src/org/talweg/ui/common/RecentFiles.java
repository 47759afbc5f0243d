package org.talweg.ui.common;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The files last opened or saved. The list is kept in the preferences. */
public final class RecentFiles {
    private static final String KEY = "recentFiles";
    private static final int LIMIT = 8;

    private RecentFiles() {}

    /** Those that still exist, the latest first. */
    public static List<Path> list() {
        return UiStorage.preferences()
                .get(KEY, "")
                .lines()
                .map(Path::of)
                .filter(Files::exists)
                .toList();
    }

    public static void add(Path file) {
        String paths = Stream.concat(Stream.of(file), list().stream())
                .distinct()
                .limit(LIMIT)
                .map(Path::toString)
                .collect(Collectors.joining("\n"));
        UiStorage.preferences().put(KEY, paths);
        UiStorage.flush(UiStorage.preferences(), "The list of recent files");
    }
}
