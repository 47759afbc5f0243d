package org.talweg.external;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.talweg.catalog.Declaration;
import org.talweg.catalog.Kind;
import org.talweg.core.FileAccess;
import org.talweg.core.InputException;
import org.talweg.core.Parameters;
import org.talweg.core.internal.ShellWords;
import org.talweg.external.process.ChildProcess;
import org.talweg.external.process.Launch;
import org.talweg.external.process.Pool;

/**
 * A solver or objective of the user's own: an id, the command that it stands for, and what the program declared when
 * it was added. With that declaration the catalogue can show it and check experiments without starting anything.
 */
public final class Program {
    /** No parameter can have this name, so no experiment can set it. */
    private static final String CONSTANT = "org.talweg.program";

    private static final Pattern SCRIPT = Pattern.compile("(?i).*\\.(py|sh|jl|r|m|js|rb|pl|lua|jar|java)");
    /** What stands around a script's name in the argument of {@code sh -c}. */
    private static final Pattern SHELL_SIGNS = Pattern.compile("[\\s;&|'\"]+");

    private final String id;
    private final List<String> words;
    private final Path folder;
    private final Handshake greeting;

    Program(String id, List<String> words, Path folder, Handshake greeting) {
        this.id = id;
        this.words = List.copyOf(words);
        this.folder = folder;
        this.greeting = greeting;
    }

    /** Reads what {@link #setting} wrote. */
    static Program ofSetting(String id, String setting) {
        JsonObject json = Json.object(setting, "it");
        List<String> words = Json.list(json, "command").stream()
                .map(word -> Json.text(word, "command"))
                .toList();
        Path folder = FileAccess.path(Json.text(json, "folder").orElse(""));
        if (words.isEmpty() || !folder.isAbsolute()) {
            throw new InputException("it needs a \"command\" and an absolute \"folder\"");
        }
        JsonElement greeting = Json.member(json, "greeting").orElse(JsonNull.INSTANCE);
        return new Program(id, words, folder, new Handshake(Json.object(greeting, "its \"greeting\"")));
    }

    /** The program of the entry that is being created with these values. */
    static Program of(Parameters parameters) {
        String[] idAndSetting = parameters.text(CONSTANT).split(" ", 2);
        return ofSetting(idAndSetting[0], idAndSetting[1]);
    }

    /** The id by which commands and experiments name it. */
    public String id() {
        return id;
    }

    /** A solver or a problem. */
    public Kind kind() {
        return greeting.kind();
    }

    /** The executable and its arguments. */
    public List<String> words() {
        return words;
    }

    /** The same as one would type it. */
    public String commandLine() {
        return ShellWords.joined(words);
    }

    /** Its working directory. */
    public Path folder() {
        return folder;
    }

    /** Why it cannot be started, as far as that shows without trying. */
    public Optional<String> obstacle() {
        if (!Files.isDirectory(folder)) {
            return Optional.of("its folder " + folder + " has gone");
        }
        if (!Launch.isExecutable(folder.resolve(FileAccess.path(words.getFirst())))) {
            return Optional.of("there is no program " + words.getFirst());
        }
        return words.stream()
                .skip(1)
                .limit(1)
                .filter(word -> Pythons.isScript(word) && !Files.exists(folder.resolve(FileAccess.path(word))))
                .findFirst()
                .map("there is no file "::concat);
    }

    Handshake greeting() {
        return greeting;
    }

    String setting() {
        JsonArray command = new JsonArray();
        words.forEach(command::add);
        JsonObject json = new JsonObject();
        json.add("command", command);
        json.addProperty("folder", folder.toString());
        json.add("greeting", greeting.json());
        return json.toString();
    }

    Declaration declaration() {
        Declaration constant = new Declaration("constant", Map.of("name", CONSTANT), id + " " + setting());
        List<Declaration> own = new ArrayList<>(List.of(constant));
        code().ifPresent(file -> own.add(new Declaration("programFile", Map.of(), file.toString())));
        return greeting.declaration(id, own, commandLine());
    }

    /** The script among its arguments, or else the executable. Any other file might be one that it writes. */
    private Optional<Path> code() {
        return Stream.concat(
                        words.stream()
                                .skip(1)
                                .flatMap(word -> Stream.concat(Stream.of(word), SHELL_SIGNS.splitAsStream(word)))
                                .filter(word -> SCRIPT.matcher(word).matches()),
                        words.stream().limit(1))
                .map(word -> folder.resolve(FileAccess.path(word)))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** Its processes, each of which has declared what this did. */
    Pool pool(double timeout) {
        Launch command = Adapter.command(words, folder, Map.of());
        return new Pool(command, () -> {
            ChildProcess child = ChildProcess.start(command, true, timeout);
            try {
                if (!Handshake.parse(child.greeting()).agreesWith(greeting)) {
                    throw new InputException("what the program declares, such as its parameters, has changed; "
                            + "take that over with 'talweg external refresh " + id + "'");
                }
                return child;
            } catch (InputException e) {
                child.end();
                throw e;
            }
        });
    }
}
