package org.talweg.catalog.internal;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Entry;

/**
 * The operations of the catalogue that are meant for Talweg alone. The API must keep its deprecated methods for them,
 * so this class calls those, and no other code does.
 */
@SuppressWarnings("deprecation")
public final class CatalogInternals {
    private CatalogInternals() {}

    /**
     * Makes entries count as available until they have been checked, so that the window never waits. The returned
     * supplier makes the checks, on the thread that calls it, and tells whether any entry is unavailable.
     */
    public static BooleanSupplier deferAvailability(Catalog catalog) {
        return catalog.deferAvailability();
    }

    /** A copy with the parameters and sizes that its file has now. The copy reads no file, and cannot be run. */
    public static Entry snapshot(Entry entry) {
        return entry.asSurveyed();
    }

    /** A note that the entry is left out of its collection, if its file cannot be used. */
    public static Optional<String> skipNote(Entry entry) {
        return entry.skipNote();
    }
}
