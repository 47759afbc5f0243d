package org.talweg.catalog;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.talweg.core.FileAccess;
import org.talweg.core.InputException;
import org.talweg.core.internal.SettingsFile;

/**
 * A collection whose problems are the files of a folder that the user names, with ids such as {@code cutest:NAME}.
 *
 * @param id the collection's id
 * @param extension how the names of its files end, after the dot
 * @param problem the problem that reads such a file
 */
public record FolderCollection(String id, String extension, Entry problem) {
    /** The collection that a problem declares, if it does. */
    static Optional<FolderCollection> of(Entry problem) {
        return problem.element()
                .attribute("folderCollection")
                .map(id -> new FolderCollection(id, problem.element().required("fileExtension"), problem));
    }

    /** The name of the user's setting that holds the folder, such as {@code sif-dir}. */
    public String setting() {
        return extension.toLowerCase(Locale.ROOT) + "-dir";
    }

    /** Whether the id has this collection's prefix. */
    public boolean claims(String problemId) {
        return problemId.startsWith(id + ":");
    }

    /**
     * An entry for each file, by name. None is opened.
     *
     * @throws InputException if the folder cannot be read or has no such file
     */
    public List<Entry> members(Path folder) {
        Pattern named =
                Pattern.compile("([^.].*)\\." + Pattern.quote(extension) + "(\\.gz)?", Pattern.CASE_INSENSITIVE);
        Map<String, Entry> members = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                Matcher name = named.matcher(file.getFileName().toString());
                if (name.matches()) {
                    members.putIfAbsent(name.group(1), problem.member(id, name.group(1), file.toAbsolutePath()));
                }
            }
        } catch (NotDirectoryException e) {
            throw new InputException("cannot read " + folder + ": it is not a folder", e);
        } catch (IOException e) {
            throw FileAccess.failure("read", folder, e);
        }
        if (members.isEmpty()) {
            throw new InputException("there is no ." + extension + " file in " + folder);
        }
        return List.copyOf(members.values());
    }

    /**
     * Makes the folder the user's setting.
     *
     * @throws InputException if it has no file of this collection
     */
    public void remember(Path folder) {
        members(folder);
        SettingsFile.set(setting(), Optional.of(folder.toAbsolutePath().toString()));
    }

    /** Clears the user's setting. */
    public void forget() {
        SettingsFile.set(setting(), Optional.empty());
    }

    /** The complaint about an id whose file is not in the folder. */
    InputException absent(String wanted, Path folder, List<Entry> known) {
        String stem = wanted.substring(id.length() + 1);
        List<String> stems = known.stream()
                .filter(entry -> claims(entry.id()))
                .map(Entry::name)
                .toList();
        return new InputException("there is no " + stem + "." + extension + " in " + folder + ": "
                + Suggestions.unknown("problem", stem, stems));
    }

    /** The complaint when the collection is asked for and has no folder. */
    InputException unset(String wanted) {
        return new InputException(wanted + " needs a folder of ." + extension + " files: give one with --" + setting()
                + ", or once with 'talweg config " + setting() + " FOLDER' or in the File menu");
    }
}
