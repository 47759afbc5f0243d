package org.talweg.cli;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;

/** Prints one JSON object a line. An empty Optional, or a number that is not finite, is {@code null}. */
final class JsonLines {
    private static final Gson GSON = new GsonBuilder()
            .serializeNulls()
            .disableHtmlEscaping()
            .registerTypeAdapter(Double.class, (JsonSerializer<Double>) (value, type, context) -> number(value))
            .registerTypeAdapter(double[].class, (JsonSerializer<double[]>) (values, type, context) -> {
                JsonArray array = new JsonArray(values.length);
                Arrays.stream(values).mapToObj(JsonLines::number).forEach(array::add);
                return array;
            })
            .registerTypeAdapter(Optional.class, (JsonSerializer<Optional<?>>)
                    (value, type, context) -> value.isPresent() ? context.serialize(value.get()) : JsonNull.INSTANCE)
            .create();

    private JsonLines() {}

    static void print(PrintWriter out, Map<String, ?> object) {
        out.println(GSON.toJson(object));
    }

    private static JsonElement number(double value) {
        return Double.isFinite(value) ? new JsonPrimitive(value) : JsonNull.INSTANCE;
    }
}
