package org.talweg.core.internal;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.talweg.core.FileAccess;
import org.talweg.core.InputException;
import org.talweg.core.LineReader;

/** What a user sets once, kept in {@code settings.properties} in their own folder. */
public final class SettingsFile {
    private static final int LARGEST_MEBIBYTES = 16;

    private SettingsFile() {}

    /** The file, in the folder of the system property {@code talweg.home}, of {@code TALWEG_HOME}, or ~/.talweg. */
    public static Path file() {
        return Stream.of(System.getProperty("talweg.home"), System.getenv("TALWEG_HOME"))
                .filter(home -> home != null && !home.isEmpty())
                .findFirst()
                .map(FileAccess::path)
                .orElse(Path.of(System.getProperty("user.home"), ".talweg"))
                .resolve("settings.properties");
    }

    /**
     * The value of a setting.
     *
     * @throws InputException here and in {@link #set}, if the file cannot be used
     */
    public static Optional<String> get(String name) {
        return Optional.ofNullable(load().getProperty(name)).map(String::strip).filter(value -> !value.isEmpty());
    }

    /** The settings whose names begin so, by the rest of their names, in alphabetical order. */
    public static Map<String, String> withPrefix(String prefix) {
        Properties settings = load();
        Map<String, String> found = new TreeMap<>();
        settings.stringPropertyNames().stream()
                .filter(name -> name.startsWith(prefix))
                .forEach(name -> found.put(name.substring(prefix.length()), settings.getProperty(name, "")));
        return found;
    }

    /** Sets or clears a setting, and keeps the others. */
    public static synchronized void set(String name, Optional<String> value) {
        Properties settings = load();
        value.ifPresentOrElse(text -> settings.setProperty(name, text), () -> settings.remove(name));
        try {
            StringWriter text = new StringWriter();
            settings.store(text, "Talweg");
            Files.createDirectories(file().toAbsolutePath().getParent());
            FileAccess.replace(file(), text.toString());
        } catch (IOException e) {
            throw FileAccess.failure("write", file(), e);
        }
    }

    private static Properties load() {
        Properties settings = new Properties();
        if (Files.exists(file())) {
            WholeFile.requireAtMost(file(), LARGEST_MEBIBYTES, "settings");
            try (LineReader lines = new LineReader(file())) {
                settings.load(new StringReader(Stream.generate(lines::next)
                        .takeWhile(Optional::isPresent)
                        .map(Optional::get)
                        .collect(Collectors.joining("\n"))));
            } catch (IOException | IllegalArgumentException e) {
                throw new InputException("cannot read " + file() + ": " + e.getMessage(), e);
            }
        }
        return settings;
    }
}
