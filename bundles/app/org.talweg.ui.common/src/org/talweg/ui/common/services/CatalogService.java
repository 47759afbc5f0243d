package org.talweg.ui.common.services;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Display;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.FolderCollection;
import org.talweg.catalog.internal.CatalogInternals;
import org.talweg.core.InputException;
import org.talweg.plugins.Plugins;
import org.talweg.ui.common.jobs.UiThread;

/** The catalogue that the window uses. It changes with the user's folders and plug-ins, and any thread may read it. */
public final class CatalogService extends ObservableService {
    private final Display display = Display.getCurrent();
    private volatile List<String> faults = List.of();
    private volatile Catalog declared = load();
    private volatile Catalog withFolders = addFolders(declared);

    /** What the bundles declare, without the user's folders. Looking up a problem in it reads no file. */
    public Catalog declared() {
        return declared;
    }

    /** The catalogue with the problems of the user's own folders. */
    public Catalog withFolders() {
        return withFolders;
    }

    /** Why any plug-ins or declarations are not in the catalogue. */
    public List<String> faults() {
        return faults;
    }

    /** Reads the catalogue again after plug-ins or external programs have changed. It is slow, so call it in a job. */
    public void reload() {
        declared = load();
        readFolders();
    }

    /**
     * Sets or clears the folder of a collection, for this and later starts. It is slow, so call it in a job.
     *
     * @throws InputException if the folder has none of the collection's files
     */
    public void setFolder(FolderCollection collection, Optional<Path> folder) {
        folder.ifPresentOrElse(collection::remember, collection::forget);
        readFolders();
    }

    private void readFolders() {
        withFolders = addFolders(declared);
        UiThread.post(display, this::notifyListeners);
    }

    private static Catalog addFolders(Catalog catalog) {
        return catalog.withUserFolders(ILog.of(CatalogService.class)::warn);
    }

    private Catalog load() {
        List<String> refusals = Plugins.load();
        Catalog loaded = Catalog.load();
        faults = Stream.concat(refusals.stream(), loaded.faults().stream()).toList();
        faults.forEach(ILog.of(CatalogService.class)::warn);
        checkAvailabilityInBackground(loaded);
        return loaded;
    }

    /** Finding out whether SciPy is there takes a second, for which the window must not wait. */
    private void checkAvailabilityInBackground(Catalog loaded) {
        BooleanSupplier anyUnavailable = CatalogInternals.deferAvailability(loaded);
        Thread.ofPlatform().daemon().name("Talweg availability").start(() -> {
            if (anyUnavailable.getAsBoolean()) {
                UiThread.post(display, this::notifyListeners);
            }
        });
    }
}
