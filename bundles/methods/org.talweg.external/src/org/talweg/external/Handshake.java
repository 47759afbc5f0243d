package org.talweg.external;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.talweg.catalog.Declaration;
import org.talweg.catalog.Kind;
import org.talweg.catalog.Suggestions;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import org.talweg.core.Parameters;

/** What a program declares of itself when it starts: its kind, its parameters and so on. */
final class Handshake {
    private static final Pattern PARAMETER_NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_-]*");
    private static final List<String> TYPES = List.of("real", "integer", "boolean", "choice", "text");

    private final JsonObject json;

    Handshake(JsonObject json) {
        this.json = json;
    }

    static Handshake parse(String text) {
        return new Handshake(Json.object(text, "the greeting"));
    }

    JsonObject json() {
        return json;
    }

    Kind kind() {
        String kind = Json.text(json, "kind").orElse("");
        return switch (kind) {
            case "solver" -> Kind.SOLVER;
            case "objective" -> Kind.PROBLEM;
            default -> throw new InputException(Suggestions.unknown("kind", kind, List.of("solver", "objective")));
        };
    }

    /** Whether a solver uses gradients, or an objective gives them. */
    boolean hasGradient() {
        return Json.flag(json, "gradient");
    }

    boolean isReusable() {
        return Json.flag(json, "reuse");
    }

    OptionalDouble minimum() {
        return Json.text(json, "minimum")
                .map(text -> OptionalDouble.of(Numbers.parse(text)))
                .orElse(OptionalDouble.empty());
    }

    /** Whether runs that were set up for the other greeting mean the same under this one. */
    boolean agreesWith(Handshake other) {
        return withoutProse().equals(other.withoutProse());
    }

    private JsonObject withoutProse() {
        JsonObject copy = json.deepCopy();
        List.of("name", "description", "reuse").forEach(copy::remove);
        parameters(copy).forEach(parameter -> parameter.remove("meaning"));
        return copy;
    }

    /** The values of its parameters, each as the JSON of its type. */
    JsonObject values(Parameters values) {
        JsonObject result = new JsonObject();
        for (JsonObject parameter : parameters(json)) {
            String name = Json.text(parameter, "name").orElse("");
            if (values.has(name)) {
                switch (Json.text(parameter, "type").orElse("")) {
                    case "real" -> result.add(name, Json.real(values.real(name)));
                    case "integer" -> result.addProperty(name, values.integer(name));
                    case "boolean" -> result.addProperty(name, values.flag(name));
                    default -> result.addProperty(name, values.text(name));
                }
            }
        }
        return result;
    }

    /** The catalogue's entry for it. Only the keys that the protocol names get into it. */
    Declaration declaration(String id, List<Declaration> own, String command) {
        Map<String, String> attributes = new HashMap<>(Map.of(
                "id", id,
                "name", Json.text(json, "name").orElse(id),
                "availability", ProgramAvailability.class.getName()));
        List<Declaration> children = new ArrayList<>(own);
        children.addAll(List.of(
                new Declaration("formula", Map.of(), command),
                new Declaration(
                        "description", Map.of(), Json.text(json, "description").orElse(""))));
        parameters(json).forEach(parameter -> children.add(declaration(parameter)));
        if (kind() == Kind.SOLVER) {
            attributes.put("class", ExternalSolver.class.getName());
            attributes.put("family", "External");
            attributes.put("needs", hasGradient() ? "gradient" : "values");
            return new Declaration("solver", attributes, "", children);
        }
        minimum();
        attributes.put("class", ExternalObjective.class.getName());
        attributes.put("collection", "external");
        attributes.put("n", Json.text(json, "n").orElseThrow(() -> new InputException("an objective must give n")));
        Json.text(json, "min_n").ifPresent(least -> attributes.put("minN", least));
        Json.text(json, "multiple_of").ifPresent(factor -> attributes.put("multipleOf", factor));
        return new Declaration("problem", attributes, "", children);
    }

    private Declaration declaration(JsonObject parameter) {
        String name = Json.text(parameter, "name").orElse("");
        if (!PARAMETER_NAME.matcher(name).matches() || "n".equals(name) && kind() == Kind.PROBLEM) {
            throw new InputException("a parameter cannot be called '" + name + "'");
        }
        String type = Json.text(parameter, "type").orElse("");
        if (!TYPES.contains(type)) {
            throw new InputException("parameter " + name + ": " + Suggestions.unknown("type", type, TYPES));
        }
        Map<String, String> attributes = new HashMap<>(Map.of("name", name, "type", type));
        for (String key : List.of("default", "range", "choices")) {
            Json.text(parameter, key).ifPresent(value -> attributes.put(key, value));
        }
        return new Declaration(
                "parameter", attributes, Json.text(parameter, "meaning").orElse(""));
    }

    private static List<JsonObject> parameters(JsonObject greeting) {
        return Json.list(greeting, "parameters").stream()
                .map(parameter -> Json.object(parameter, "a parameter"))
                .toList();
    }
}
