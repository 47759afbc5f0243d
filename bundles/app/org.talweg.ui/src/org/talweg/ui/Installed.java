package org.talweg.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.FolderCollection;
import org.talweg.core.InputException;
import org.talweg.plugins.Plugins;
import org.talweg.ui.compare.Background;

/** The catalogue that the whole window shares. It changes with the user's folders and plug-ins. */
public final class Installed {

    private static final List<Runnable> LISTENERS = new ArrayList<>();
    private static volatile List<String> faults = List.of();
    private static volatile Catalog catalog = load();
    private static volatile Catalog withFolders = catalog.withUserFolders(ILog.of(Installed.class)::warn);

    private Installed() {}

    /** What the bundles declare. */
    public static Catalog catalog() {
        return catalog;
    }

    /** Why any plug-ins or declarations are not in the catalogue. */
    public static List<String> faults() {
        return faults;
    }

    /** Reads the catalogue anew after a change of the plug-ins. Not for the UI thread; call {@link #announce} there. */
    public static void reload() {
        catalog = load();
        withFolders = catalog.withUserFolders(ILog.of(Installed.class)::warn);
    }

    /** Tells those who {@link #watch} of a change. */
    public static void announce() {
        List.copyOf(LISTENERS).forEach(Runnable::run);
    }

    /** The catalogue with the problems of the user's own folders. */
    public static Catalog withFolders() {
        return withFolders;
    }

    /**
     * Makes the folder that of the collection, now and in later sessions. Not for the UI thread.
     *
     * @throws InputException if it has none of the collection's files
     */
    public static void setFolder(FolderCollection collection, Optional<Path> folder) {
        folder.ifPresentOrElse(collection::remember, collection::forget);
        withFolders = catalog.withUserFolders(ILog.of(Installed.class)::warn);
        Background.post(PlatformUI.getWorkbench().getDisplay(), Installed::announce);
    }

    /** Tells the listener of each change to {@link #withFolders}, while its owner lives. */
    public static void watch(Widget owner, Runnable listener) {
        LISTENERS.add(listener);
        owner.addDisposeListener(event -> LISTENERS.remove(listener));
    }

    private static Catalog load() {
        List<String> refusals = Plugins.load();
        Catalog loaded = Catalog.load();
        faults = Stream.concat(refusals.stream(), loaded.faults().stream()).toList();
        faults.forEach(ILog.of(Installed.class)::warn);
        return checkedInBackground(loaded);
    }

    /** Finding out whether SciPy is there takes a second, for which the window must not wait. */
    private static Catalog checkedInBackground(Catalog loaded) {
        BooleanSupplier anyUnavailable = loaded.deferAvailability();
        Thread.ofPlatform().daemon().name("Talweg availability").start(() -> {
            if (anyUnavailable.getAsBoolean() && PlatformUI.isWorkbenchRunning()) {
                PlatformUI.getWorkbench().getDisplay().asyncExec(Installed::announce);
            }
        });
        return loaded;
    }
}
