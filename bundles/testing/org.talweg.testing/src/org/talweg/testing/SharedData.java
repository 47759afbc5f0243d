package org.talweg.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Reference data that is not part of the repository, in the folder {@code shared} beside the checkout. */
public final class SharedData {
    /** The checkout. */
    public static final Path ROOT = Path.of(System.getProperty("talweg.root"));

    private SharedData() {}

    /** The folder of each bundle in the checkout, those of the tests too. */
    public static List<Path> bundles() {
        try (Stream<Path> folders = Files.walk(ROOT.resolve("bundles"), 2)) {
            return folders.filter(folder -> Files.exists(folder.resolve("META-INF/MANIFEST.MF")))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A file or folder of a data set that the test has declared with {@link NeedsData}. */
    public static Path path(String name) {
        DataSet data = name.startsWith("methods")
                ? DataSet.CHECK_VALUES
                : name.startsWith("data/sif")
                        ? DataSet.CUTEST
                        : name.startsWith("data/nist") ? DataSet.NIST : DataSet.PROBLEM_VALUES;
        return data.file(name.replaceFirst("^(methods|data/sif|data/nist|data)/?", ""));
    }

    /** The lines of the file at that {@link #path}. */
    public static List<String> lines(String name) {
        try {
            return Files.readAllLines(path(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The cells of every Markdown table row in a file, without code marks. */
    public static List<List<String>> tableRows(String name) {
        return lines(name).stream()
                .filter(line -> line.startsWith("|"))
                .map(line -> Arrays.stream(line.substring(1).replace("`", "").split("\\|"))
                        .map(String::strip)
                        .toList())
                .toList();
    }
}
