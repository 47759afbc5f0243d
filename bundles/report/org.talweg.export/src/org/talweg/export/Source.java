package org.talweg.export;

import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.talweg.analysis.Comparison;
import org.talweg.catalog.Catalog;

/**
 * What an export is made from.
 *
 * @param comparison the results, and how they are judged
 * @param file the file that holds them
 * @param catalog where methods are looked up, for those exports that cite or rerun them
 * @param cancelled asked during a rerun
 */
public record Source(Comparison comparison, Path file, Supplier<Catalog> catalog, BooleanSupplier cancelled) {
    /** The name of a results file without its extension, as a title and as the stem of exported files. */
    public static String titleOf(Path results) {
        return String.valueOf(results.getFileName()).replaceFirst("(?i)\\.results(\\.bak)?$", "");
    }
}
