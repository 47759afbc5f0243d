package org.talweg.external.process;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.talweg.core.FileAccess;

/**
 * How a program is started. No shell reads the words.
 *
 * @param words the program and its arguments
 * @param folder its working directory
 * @param environment the variables that it has beyond Talweg's own
 */
public record Launch(List<String> words, Path folder, Map<String, String> environment) {

    /** The executable files of that name on the PATH. Its relative entries are passed over. */
    public static List<Path> onPath(String name) {
        return absoluteEntries("PATH").stream()
                .map(entry -> FileAccess.path(entry).resolve(FileAccess.path(name)))
                .filter(Launch::isExecutable)
                .toList();
    }

    /** The entries of a search path, without those that would make the working directory a source of code. */
    public static List<String> absoluteEntries(String variable) {
        return Arrays.stream(System.getenv().getOrDefault(variable, "").split(File.pathSeparator))
                .filter(entry -> new File(entry).isAbsolute())
                .toList();
    }

    /** Whether it is a file that can be run. */
    public static boolean isExecutable(Path file) {
        return Files.isRegularFile(file) && Files.isExecutable(file);
    }

    /** Changes when a file that the words name is edited. */
    List<Long> stamps() {
        return words.stream()
                .map(word -> new File(word).isAbsolute() ? new File(word) : new File(folder.toFile(), word))
                .map(file -> file.isFile() ? file.lastModified() + file.length() : 0)
                .toList();
    }
}
