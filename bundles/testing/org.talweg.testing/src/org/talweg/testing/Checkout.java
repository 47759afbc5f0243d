package org.talweg.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The files of the checkout that the tests run in. */
public final class Checkout {
    /** The checkout. */
    public static final Path ROOT = Path.of(System.getProperty("talweg.root"));

    private Checkout() {}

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
}
