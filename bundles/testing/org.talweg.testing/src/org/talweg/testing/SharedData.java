package org.talweg.testing;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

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

    /** A file or folder. Where it is absent the test is skipped, except in CI, where it fails. */
    public static Path path(String name) {
        String elsewhere = System.getenv("TALWEG_SHARED");
        Path file = (elsewhere == null ? ROOT.resolveSibling("shared") : Path.of(elsewhere)).resolve(name);
        if (!Files.exists(file)) {
            String message = "the reference data " + file + " is absent";
            assertFalse("true".equals(System.getenv("CI")), message);
            System.out.println("Skipped: " + message);
            Assumptions.abort(message);
        }
        return file;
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
