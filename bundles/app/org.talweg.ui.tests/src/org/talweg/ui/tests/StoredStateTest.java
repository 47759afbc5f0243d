package org.talweg.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.talweg.ui.common.RecentFiles;
import org.talweg.ui.common.UiStorage;
import org.talweg.ui.common.theme.Theme;

/** What earlier releases have stored in a user's workspace is still found. */
@ExtendWith(CleanLog.class)
class StoredStateTest {
    @Test
    void theRecentFilesAndTheThemeAreReadFromTheirOldPlace(@TempDir Path folder) throws IOException {
        IEclipsePreferences stored = InstanceScope.INSTANCE.getNode("org.talweg.ui");
        Path file = Files.createFile(folder.resolve("old.experiment"));
        String theme = stored.get("theme", "");
        try {
            stored.put("recentFiles", file.toString());
            stored.put("theme", "DARK");
            assertEquals(List.of(file), RecentFiles.list());
            assertEquals(Theme.DARK, Theme.chosen());
        } finally {
            stored.put("theme", theme);
        }
    }

    @Test
    void unnamedFilesStayInTheirOldFolder() {
        assertTrue(UiStorage.folder().endsWith(".metadata/.plugins/org.talweg.ui"), UiStorage.folder()::toString);
    }

    /** The workbench saves its layout with the address of each view's icon. */
    @Test
    void theIconsOfASavedLayoutAreFound() throws IOException {
        for (String name : List.of(
                "catalog",
                "comparison",
                "convergence",
                "explore",
                "fit",
                "heat",
                "papers",
                "profile",
                "robustness",
                "run",
                "search",
                "table",
                "talweg")) {
            URI address = URI.create("platform:/plugin/org.talweg.ui/icons/" + name + ".svg");
            assertNotNull(FileLocator.find(address.toURL()), name);
        }
    }
}
