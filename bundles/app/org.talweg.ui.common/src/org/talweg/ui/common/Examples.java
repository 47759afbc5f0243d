package org.talweg.ui.common;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.talweg.core.FileAccess;
import org.talweg.core.InputException;
import org.talweg.core.internal.SettingsFile;

/** The example files that come with Talweg. The start script says where they are. */
public final class Examples {
    private Examples() {}

    /** The experiment that a new user sees first. */
    public static Optional<Path> experiment() {
        return find("classics.experiment");
    }

    public static Optional<Path> find(String name) {
        return Optional.of(Path.of(System.getProperty("talweg.examples", "examples"), name))
                .filter(Files::exists)
                .map(file -> Files.isWritable(file.toAbsolutePath().getParent()) ? file : writableCopy(file));
    }

    /** Results are stored beside their experiment, which a read-only installation does not allow. */
    private static Path writableCopy(Path example) {
        Path copy = SettingsFile.file().resolveSibling("examples").resolve(example.getFileName());
        try {
            if (!Files.exists(copy)) {
                Files.createDirectories(copy.getParent());
                FileAccess.replace(copy, Files.readAllBytes(example));
            }
            return copy;
        } catch (IOException | InputException e) {
            return example;
        }
    }
}
