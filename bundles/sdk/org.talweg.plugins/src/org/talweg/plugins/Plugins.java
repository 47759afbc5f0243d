package org.talweg.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Entry;
import org.talweg.catalog.Kind;
import org.talweg.catalog.Parameter;
import org.talweg.catalog.Spec;
import org.talweg.catalog.Suggestions;
import org.talweg.core.FileAccess;
import org.talweg.core.InputException;
import org.talweg.core.internal.SettingsFile;

/**
 * The user's plug-ins: the jars in the folder {@code plugins} beside their settings. Each method may load or unload
 * plug-ins in this process, so read the catalogue again after calling one. Other processes are not affected.
 */
public final class Plugins {
    /** To be said before a plug-in is installed. */
    public static final String RIGHTS =
            "A plug-in is a program that runs with your rights: it can read, change and send"
                    + " your files. Install only those whose authors you trust.";

    /** The size at which a method is created on trial. */
    private static final int TRIAL_SIZE = 2;

    private static Optional<List<String>> refusals = Optional.empty();

    private Plugins() {}

    /** Where the jars are kept. */
    public static Path folder() {
        return SettingsFile.file().resolveSibling("plugins");
    }

    /** Loads the installed plug-ins, unless this process has its own already. Returns why any are not loaded. */
    public static synchronized List<String> load() {
        if (refusals.isEmpty()) {
            try {
                List<PluginJar> jars = installed();
                if (!jars.isEmpty()) {
                    load(jars);
                }
            } catch (InputException e) {
                return List.of(String.valueOf(e.getMessage()));
            }
        }
        return refusals.orElse(List.of());
    }

    /** Loads the plug-ins that are installed now, and creates each of their entries once to see that it can be. */
    public static synchronized List<Plugin> list() {
        List<PluginJar> jars = installed();
        Loader loader = load(jars);
        Catalog catalog = Catalog.load();
        return jars.stream()
                .map(jar -> examine(jar, loader, catalog))
                .sorted(Comparator.comparing(Plugin::id))
                .toList();
    }

    /**
     * Loads a jar for this process only, beside the installed plug-ins and in place of one with its id.
     *
     * @throws InputException if the file is no bundle
     */
    public static synchronized Plugin tryOut(Path file) {
        PluginJar jar = PluginJar.read(file);
        Loader loader = load(Stream.concat(
                        installed().stream().filter(other -> !other.id().equals(jar.id())), Stream.of(jar))
                .toList());
        return examine(jar, loader, Catalog.load());
    }

    /**
     * Installs a jar, in place of any version of it.
     *
     * @throws InputException if it has a fault; what was installed then stays
     */
    public static synchronized Plugin install(Path file) {
        Plugin plugin = tryOut(file);
        try {
            if (!plugin.faults().isEmpty()) {
                throw new InputException(String.join("\n", plugin.faults()) + "\n" + file + " is not installed");
            }
            Path place = folder().resolve(plugin.id() + PluginJar.EXTENSION);
            store(file, place);
            filesOf(plugin.id()).stream().filter(other -> !other.equals(place)).forEach(Plugins::delete);
            return new Plugin(plugin.id(), plugin.name(), plugin.version(), place, plugin.entries(), List.of());
        } catch (InputException e) {
            load(installed());
            throw e;
        }
    }

    /**
     * Removes a plug-in.
     *
     * @throws InputException if none has that id
     */
    public static synchronized void remove(String id) {
        List<Path> files = filesOf(id);
        if (files.isEmpty()) {
            throw new InputException(Suggestions.unknown(
                    "plug-in", id, installed().stream().map(PluginJar::id).toList()));
        }
        files.forEach(Plugins::delete);
        load(installed());
    }

    /** The version that is installed under an id, if any is. */
    public static Optional<String> installedVersion(String id) {
        return installed().stream()
                .filter(jar -> jar.id().equals(id))
                .map(PluginJar::version)
                .findFirst();
    }

    private static Loader load(List<PluginJar> jars) {
        Loader loader = new Loader(jars);
        refusals = Optional.of(
                jars.stream().flatMap(jar -> loader.refusal(jar).stream()).toList());
        return loader;
    }

    /** The oldest first, so that a newer one cannot take over an id. */
    private static List<PluginJar> installed() {
        if (!Files.isDirectory(folder())) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder())) {
            return files.filter(file -> file.toString().endsWith(PluginJar.EXTENSION))
                    .sorted()
                    .sorted(Comparator.comparingLong(file -> file.toFile().lastModified()))
                    .map(PluginJar::readAny)
                    .toList();
        } catch (IOException e) {
            throw FileAccess.failure("read", folder(), e);
        }
    }

    private static List<Path> filesOf(String id) {
        return installed().stream()
                .filter(jar -> jar.id().equals(id))
                .map(PluginJar::file)
                .toList();
    }

    private static Plugin examine(PluginJar jar, Loader loader, Catalog catalog) {
        List<String> faults = new ArrayList<>(loader.refusal(jar).stream().toList());
        List<Entry> entries = new ArrayList<>();
        if (faults.isEmpty()) {
            faults.addAll(catalog.faults(jar.id()));
            Arrays.stream(Kind.values())
                    .flatMap(kind -> catalog.entries(kind).stream())
                    .filter(entry -> entry.bundle().equals(jar.id()))
                    .forEach(entries::add);
        }
        // It is no fault that an entry lacks a required value, or a program that it needs.
        for (Entry entry : entries) {
            try {
                if (entry.parameters().stream().noneMatch(Parameter::isRequired)
                        && entry.obstacle().isEmpty()) {
                    create(entry, catalog);
                }
            } catch (InputException e) {
                faults.add("the plug-in " + jar.id() + " has a " + entry.kind().noun() + " that cannot be created: "
                        + e.getMessage());
            }
        }
        return new Plugin(jar.id(), jar.name(), jar.version(), jar.file(), List.copyOf(entries), List.copyOf(faults));
    }

    private static Object create(Entry entry, Catalog catalog) {
        Spec spec = new Spec(entry.id(), Map.of());
        return switch (entry.kind()) {
            case SOLVER -> catalog.solver(spec, Optional.empty(), TRIAL_SIZE).create();
            case LINE_SEARCH -> catalog.lineSearch(spec, TRIAL_SIZE);
            case PROBLEM -> catalog.problem(spec, OptionalLong.empty()).create();
        };
    }

    /** A process that starts meanwhile finds the old jar or the new one, and never a part. */
    private static void store(Path file, Path place) {
        byte[] jar = PluginJar.contentsOf(file);
        try {
            Files.createDirectories(folder());
        } catch (IOException e) {
            throw FileAccess.failure("write", place, e);
        }
        // The link is replaced, and the file that it points to is left alone.
        if (Files.isSymbolicLink(place) || !Files.isWritable(place)) {
            delete(place);
        }
        FileAccess.replace(place, jar);
    }

    private static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw FileAccess.failure("delete", file, e);
        }
    }
}
