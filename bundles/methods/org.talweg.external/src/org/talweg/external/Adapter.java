package org.talweg.external;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.talweg.core.FileAccess;
import org.talweg.core.internal.SettingsFile;
import org.talweg.external.process.ChildProcess;
import org.talweg.external.process.Launch;

/** The Python files that come with Talweg. Programs find them in a folder that holds nothing else. */
public final class Adapter {
    /** The name under which Python imports the adapter. */
    public static final String FILE = "talweg.py";

    static final String SCIPY_FILE = "talweg_scipy.py";

    private static final Map<String, String> TEXTS = Map.of(FILE, read(FILE), SCIPY_FILE, read(SCIPY_FILE));

    private Adapter() {}

    /** The source of the adapter. */
    public static String text() {
        return TEXTS.getOrDefault(FILE, "");
    }

    /** A command under which {@code import talweg} works. */
    static Launch command(List<String> words, Path folder, Map<String, String> variables) {
        Map<String, String> environment = new HashMap<>(variables);
        environment.put("TALWEG_PROTOCOL", ChildProcess.PROTOCOL);
        environment.put(
                "PYTHONPATH",
                Stream.concat(Stream.of(folder().toString()), Launch.absoluteEntries("PYTHONPATH").stream())
                        .collect(Collectors.joining(File.pathSeparator)));
        return new Launch(words, folder, environment);
    }

    /** In the user's own folder, and named after the files' content, so that two versions of Talweg can share it. */
    static synchronized Path folder() {
        Path folder = SettingsFile.file()
                .toAbsolutePath()
                .resolveSibling("cache")
                .resolve("python-" + Integer.toHexString(TEXTS.hashCode()));
        TEXTS.forEach((name, text) -> {
            if (!Files.exists(folder.resolve(name))) {
                try {
                    Files.createDirectories(folder);
                } catch (IOException e) {
                    throw FileAccess.failure("write", folder, e);
                }
                FileAccess.replace(folder.resolve(name), text);
            }
        });
        return folder;
    }

    private static String read(String name) {
        try (InputStream file = Objects.requireNonNull(Adapter.class.getResourceAsStream(name), name)) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
