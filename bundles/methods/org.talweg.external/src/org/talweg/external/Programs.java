package org.talweg.external;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Kind;
import org.talweg.catalog.Suggestions;
import org.talweg.core.FileAccess;
import org.talweg.core.InputException;
import org.talweg.core.internal.SettingsFile;
import org.talweg.core.internal.ShellWords;
import org.talweg.external.process.ChildProcess;
import org.talweg.external.process.Launch;

/**
 * The user's programs, which are kept in their settings and nowhere else. Whatever cannot be done is an
 * {@link InputException}.
 */
public final class Programs {
    private static final String PREFIX = "external.";

    private Programs() {}

    /** All that can be read, by id. The catalogue warns of the others. */
    public static List<Program> all() {
        List<Program> programs = new ArrayList<>();
        SettingsFile.withPrefix(PREFIX).forEach((id, setting) -> {
            try {
                Program program = Program.ofSetting(id, setting);
                program.kind();
                programs.add(program);
            } catch (InputException e) {
                // The catalogue reports this setting as a fault.
            }
        });
        return programs;
    }

    /**
     * Starts the command once, to learn what it is, and lets the id stand for it from now on.
     *
     * @param words a program or a Python script, and its arguments
     * @param folder where it runs
     */
    public static Program add(String id, List<String> words, Path folder) {
        if (!id.matches("[A-Za-z0-9][A-Za-z0-9._-]*")) {
            throw new InputException(
                    "an id is made of letters, digits and hyphens, such as my-method, not '" + id + "'");
        }
        Catalog catalog = Catalog.load();
        for (Kind kind : Kind.values()) {
            if (catalog.find(kind, id).isPresent()
                    && SettingsFile.get(PREFIX + id).isEmpty()) {
                throw new InputException("there already is a " + kind.noun() + " " + id + "; choose another id");
            }
        }
        Path place = folder.toAbsolutePath().normalize();
        if (!Files.isDirectory(place)) {
            throw new InputException("there is no folder " + place);
        }
        List<String> resolved = resolved(words, place);
        try {
            ChildProcess child =
                    ChildProcess.start(Adapter.command(resolved, place, Map.of()), false, TimeoutSetting.seconds());
            child.end();
            Program program = new Program(id, resolved, place, Handshake.parse(child.greeting()));
            catalog.check(program.kind(), program.declaration());
            SettingsFile.set(PREFIX + id, Optional.of(program.setting()));
            return program;
        } catch (InputException e) {
            throw new InputException(ShellWords.joined(resolved) + ": " + e.getMessage(), e);
        }
    }

    /** Asks the program again what it is, after it has been edited. */
    public static Program refresh(String id) {
        Program known = Program.ofSetting(id, setting(id));
        return add(id, known.words(), known.folder());
    }

    /** Forgets the id. */
    public static void remove(String id) {
        setting(id);
        SettingsFile.set(PREFIX + id, Optional.empty());
    }

    /** Splits a typed command at spaces outside quotes. Nothing else of a shell's syntax has a meaning. */
    public static List<String> words(String commandLine) {
        String part = "'([^']*)'|\"([^\"]*)\"|\\\\(.)|([^\\s'\"\\\\]+)";
        Pattern word = Pattern.compile("(?:" + part + ")++");
        if (!word.matcher(commandLine).replaceAll("").isBlank()) {
            throw new InputException("a quote in the command is not closed");
        }
        return word.matcher(commandLine)
                .results()
                .map(found -> Pattern.compile(part).matcher(found.group()).replaceAll("$1$2$3$4"))
                .toList();
    }

    /** The command line that {@link #words} splits into these. */
    public static String commandLine(List<String> words) {
        return ShellWords.joined(words);
    }

    private static String setting(String id) {
        Map<String, String> settings = SettingsFile.withPrefix(PREFIX);
        return Optional.ofNullable(settings.get(id))
                .orElseThrow(() -> new InputException(Suggestions.unknown("external program", id, settings.keySet())));
    }

    /** With the executable's whole path, so that the id means the same under another PATH. */
    private static List<String> resolved(List<String> words, Path folder) {
        if (words.isEmpty()) {
            throw new InputException("give the command that starts the program");
        }
        String first = words.getFirst();
        Path file = folder.resolve(FileAccess.path(first));
        List<String> result = new ArrayList<>(words);
        if (Pythons.isScript(first)) {
            if (!Files.isRegularFile(file)) {
                throw new InputException("there is no file " + file);
            }
            result.set(0, tidied(file));
            result.addFirst(Pythons.forScripts().toString());
        } else {
            result.set(0, tidied(executable(first, folder)));
        }
        return result;
    }

    /** A name is looked for on the PATH, as by a shell, and failing that in the folder. */
    static Path executable(String name, Path folder) {
        Stream<Path> onPath = name.contains(File.separator) ? Stream.of() : Launch.onPath(name).stream();
        return Stream.concat(onPath, Stream.of(folder.resolve(FileAccess.path(name))))
                .filter(Launch::isExecutable)
                .findFirst()
                .orElseThrow(() -> new InputException("there is no program '" + name + "' that can be run"));
    }

    /** Links stay as they are: a virtual environment's Python is one. */
    static String tidied(Path file) {
        return file.toString().replace("/./", "/");
    }
}
