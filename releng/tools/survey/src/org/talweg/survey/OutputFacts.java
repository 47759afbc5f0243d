package org.talweg.survey;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.talweg.cli.Talweg;

/** The JSON keys that sample commands print, and the columns of the CSV files that they write. */
final class OutputFacts {
    private OutputFacts() {}

    static Facts of(Path samples) throws IOException {
        Facts facts = new Facts();
        for (String command : Files.readAllLines(samples)) {
            if (!command.isBlank() && !command.startsWith("#")) {
                add(facts, command);
            }
        }
        return facts;
    }

    private static void add(Facts facts, String command) throws IOException {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = command.split(" ");
        int status = Talweg.execute(new PrintWriter(out), new PrintWriter(err), words);
        if (status != 0) {
            throw new IOException("talweg " + command + " ended with status " + status + ":\n" + out + err);
        }
        String last = words[words.length - 1];
        if (last.endsWith(".csv")) {
            String[] columns = Files.readAllLines(Path.of(last)).getFirst().split(",");
            for (int i = 0; i < columns.length; i++) {
                facts.add(command, String.format(Locale.ROOT, "has in column %02d %s", i + 1, columns[i]));
            }
        } else if ("--json".equals(last)) {
            out.toString()
                    .lines()
                    .map(line -> JsonParser.parseString(line).getAsJsonObject())
                    .forEach(object -> {
                        String kind = object.has("kind")
                                ? "for a " + object.get("kind").getAsString() + " "
                                : "";
                        paths(object).forEach(path -> facts.add(command, "has " + kind + path));
                    });
        }
    }

    /** As jq writes them: {@code .parameters[].name}. */
    private static Stream<String> paths(JsonElement json) {
        if (json.isJsonArray()) {
            return json.getAsJsonArray().asList().stream()
                    .flatMap(OutputFacts::paths)
                    .map("[]"::concat);
        }
        if (!json.isJsonObject()) {
            return Stream.empty();
        }
        return json.getAsJsonObject().entrySet().stream()
                .flatMap(member ->
                        Stream.concat(Stream.of(""), paths(member.getValue())).map(("." + member.getKey())::concat));
    }
}
