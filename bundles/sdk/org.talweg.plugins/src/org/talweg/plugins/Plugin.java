package org.talweg.plugins;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.talweg.catalog.Entry;
import org.talweg.catalog.Kind;

/**
 * A user's bundle, as it was found when it was loaded.
 *
 * @param id its symbolic name, or its file's name if it has none
 * @param name its name for people
 * @param version empty if the file is no bundle
 * @param file its jar
 * @param entries what it adds to the catalogue
 * @param faults one sentence for each thing that is wrong, with the plug-in's id in it
 */
public record Plugin(String id, String name, String version, Path file, List<Entry> entries, List<String> faults) {
    /** The ids of its entries of one kind. */
    public List<String> ids(Kind kind) {
        return entries.stream()
                .filter(entry -> entry.kind() == kind)
                .map(Entry::id)
                .toList();
    }

    /** Its row in a list: id, version, state and contents. */
    public List<String> summary() {
        return List.of(id, version, faults.isEmpty() ? "ok" : "faulty", contents());
    }

    /** For example "solver my-cg, problem a, problem b". */
    public String contents() {
        return entries.stream()
                .map(entry -> entry.kind().noun() + " " + entry.id())
                .collect(Collectors.joining(", "));
    }
}
