package org.talweg.external;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.talweg.core.InputException;

/** Reads JSON that others wrote, with an {@link InputException} for whatever has the wrong shape. */
final class Json {
    private Json() {}

    static JsonObject object(String text, String what) {
        try {
            return object(JsonParser.parseString(text), what);
        } catch (JsonParseException e) {
            throw new InputException(what + " is not JSON", e);
        }
    }

    static JsonObject object(JsonElement element, String what) {
        if (element instanceof JsonObject object) {
            return object;
        }
        throw new InputException(what + " must be a JSON object");
    }

    /** A string, number or boolean, as written. */
    static Optional<String> text(JsonObject object, String key) {
        return member(object, key).map(value -> text(value, key));
    }

    static String text(JsonElement value, String key) {
        if (!value.isJsonPrimitive()) {
            throw new InputException("\"" + key + "\" must be a string or a number, not " + value);
        }
        return value.getAsString();
    }

    static boolean flag(JsonObject object, String key) {
        String text = text(object, key).orElse("false");
        if (!List.of("true", "false").contains(text)) {
            throw new InputException("\"" + key + "\" must be true or false, not " + text);
        }
        return "true".equals(text);
    }

    static List<JsonElement> list(JsonObject object, String key) {
        if (member(object, key).orElseGet(JsonArray::new) instanceof JsonArray array) {
            return array.asList();
        }
        throw new InputException("\"" + key + "\" must be a list");
    }

    /** JSON has no infinity, but its readers round 1e999 to it. */
    static JsonPrimitive real(double value) {
        return Double.isFinite(value)
                ? new JsonPrimitive(value)
                : new JsonPrimitive(new BigDecimal(value > 0 ? "1e999" : "-1e999"));
    }

    static Optional<JsonElement> member(JsonObject object, String key) {
        return Optional.ofNullable(object.get(key)).filter(value -> !value.isJsonNull());
    }
}
