package org.talweg.testing;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Gives each test an empty user's folder, so that it cannot touch the settings or plug-ins of whoever runs it. */
public final class OwnHome implements BeforeEachCallback, AfterEachCallback {
    private static final String PROPERTY = "talweg.home";

    private Optional<String> earlier;
    private Path home;

    @Override
    public void beforeEach(ExtensionContext context) throws IOException {
        // The catalogue that all tests share must be read before this test has settings that could get into it.
        Objects.requireNonNull(BuiltIns.CATALOG);
        home = Files.createTempDirectory("talweg-home");
        earlier = Optional.ofNullable(System.setProperty(PROPERTY, home.toString()));
    }

    @Override
    public void afterEach(ExtensionContext context) throws IOException {
        earlier.ifPresentOrElse(value -> System.setProperty(PROPERTY, value), () -> System.clearProperty(PROPERTY));
        try (Stream<Path> files = Files.walk(home)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        }
    }
}
