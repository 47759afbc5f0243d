package org.talweg.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.osgi.service.prefs.BackingStoreException;

/** The files last opened or saved, and their menu. */
public final class RecentFiles extends CompoundContributionItem {
    private static final String KEY = "recentFiles";
    private static final int MOST = 8;

    /** Those that still exist, the latest first. */
    public static List<Path> list() {
        return preferences()
                .get(KEY, "")
                .lines()
                .map(Path::of)
                .filter(Files::exists)
                .toList();
    }

    public static void add(Path file) {
        preferences()
                .put(
                        KEY,
                        Stream.concat(Stream.of(file), list().stream())
                                .distinct()
                                .limit(MOST)
                                .map(Path::toString)
                                .collect(Collectors.joining("\n")));
        try {
            preferences().flush();
        } catch (BackingStoreException e) {
            ILog.of(RecentFiles.class).warn("The list of recent files could not be stored", e);
        }
    }

    private static IEclipsePreferences preferences() {
        return InstanceScope.INSTANCE.getNode("org.talweg.ui");
    }

    @Override
    protected IContributionItem[] getContributionItems() {
        return list().stream().map(RecentFiles::item).toArray(IContributionItem[]::new);
    }

    private static IContributionItem item(Path file) {
        // In a menu, & marks a mnemonic and the last @ an accelerator.
        String text = (file.getFileName() + "  –  " + file.getParent()).replace("&", "&&");
        return new ActionContributionItem(new Action(text.contains("@") ? text + "@" : text) {
            @Override
            public void run() {
                Documents.open(
                        PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), file);
            }
        });
    }
}
