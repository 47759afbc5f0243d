package org.talweg.cli.tests;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.talweg.cli.Talweg;

/** What the command line answers. */
record Reply(int status, String out, String err) {
    List<JsonObject> json() {
        return out.lines()
                .map(line -> JsonParser.parseString(line).getAsJsonObject())
                .toList();
    }

    List<String> column(String key) {
        return json().stream().map(object -> object.get(key).getAsString()).toList();
    }

    /** Splits at spaces outside single quotes, as a shell would. */
    static Reply talweg(String line, Object... more) {
        Stream<String> words = Pattern.compile("'([^']*)'|\\S+")
                .matcher(line)
                .results()
                .map(word -> word.group(1) == null ? word.group() : word.group(1));
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Talweg.execute(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.concat(words, Arrays.stream(more).map(String::valueOf)).toArray(String[]::new));
        return new Reply(status, out.toString(), err.toString());
    }

    static double[] vector(JsonObject object, String key) {
        return object.getAsJsonArray(key).asList().stream()
                .mapToDouble(JsonElement::getAsDouble)
                .toArray();
    }
}
