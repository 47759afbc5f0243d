package org.talweg.architecture.tests;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** A folder {@code bundles/AREA/NAME} of the checkout. */
record SourceBundle(Path folder) {
    static List<SourceBundle> all() {
        return below(Path.of(System.getProperty("talweg.root"), "bundles"), 2).stream()
                .filter(folder -> Files.exists(folder.resolve(JarFile.MANIFEST_NAME)))
                .map(SourceBundle::new)
                .toList();
    }

    String name() {
        return folder.getFileName().toString();
    }

    String area() {
        return folder.getParent().getFileName().toString();
    }

    boolean isForTests() {
        return name().matches(".*\\.test(s|ing)");
    }

    Path classes() {
        return folder.resolve("target/classes");
    }

    /** The simple names of its top-level classes, but for generated ones. */
    Stream<String> classNames() {
        Path source = folder.resolve("src");
        return (Files.exists(source) ? below(source, Integer.MAX_VALUE) : List.<Path>of())
                .stream().map(file -> file.getFileName().toString()).filter(name -> name.matches("[A-Z]\\w*\\.java"));
    }

    /** The bundles or packages that a header of its manifest lists. */
    List<String> listed(String header) {
        try (InputStream file = Files.newInputStream(folder.resolve(JarFile.MANIFEST_NAME))) {
            String clauses = new Manifest(file).getMainAttributes().getValue(header);
            return clauses == null
                    ? List.of()
                    : Arrays.stream(clauses.replaceAll("\"[^\"]*\"", "").split(","))
                            .map(clause -> clause.split(";")[0].strip())
                            .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Path> below(Path folder, int depth) {
        try (Stream<Path> paths = Files.walk(folder, depth)) {
            return paths.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
