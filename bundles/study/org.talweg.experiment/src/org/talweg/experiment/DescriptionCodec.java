package org.talweg.experiment;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.talweg.catalog.Spec;
import org.talweg.core.Digest;
import org.talweg.core.InputException;
import org.talweg.core.run.Norm;
import org.talweg.core.run.StoppingRules;

/**
 * Converts between a {@link RunDescription} and its JSON. A run's key is the hash of that text, so the text of an
 * existing run must never change: a new member is written only where it differs from its default.
 *
 * <p>The descriptions that one codec decodes share their equal parts, which saves time and memory. Thread-safe.
 */
public final class DescriptionCodec {
    private static final int KEY_DIGITS = 32;

    private final Map<String, Spec> specs = new ConcurrentHashMap<>();
    private final Map<List<String>, StoppingRules> stoppingRules = new ConcurrentHashMap<>();

    /** The canonical JSON of a description. */
    public static String encode(RunDescription run) {
        JsonObject json = new JsonObject();
        json.addProperty("solver", run.solver().toString());
        run.lineSearch().ifPresent(search -> json.addProperty("line_search", search.toString()));
        json.addProperty("problem", run.problem().toString());
        json.addProperty("n", run.n());
        json.addProperty("finite_differences", run.finiteDifferences());
        Distortion distortion = run.distortion();
        if (distortion.scale() != 1) {
            json.addProperty("objective_scale", distortion.scale());
        }
        if (distortion.noise() > 0) {
            json.addProperty("noise", distortion.noise());
            json.addProperty("noise_seed", distortion.seed());
        }
        json.add("start", encodeStart(run.start()));
        json.add("stopping", encodeRules(run.rules()));
        return json.toString();
    }

    /** The key of the run with that JSON: the first 128 bits of its SHA-256, in hexadecimal. */
    public static String keyOf(String json) {
        return new Digest().add(json).finish().substring(0, KEY_DIGITS);
    }

    /** The rules that are set, under their stored names. Each value is a String, Boolean, Double or Long. */
    public static Map<String, Object> namedRules(StoppingRules rules) {
        Map<String, Object> named = new LinkedHashMap<>();
        named.put("norm", rules.norm().name().toLowerCase(Locale.ROOT));
        named.put("relative", rules.relativeGradient());
        named.put("gradient_tolerance", rules.gradientTolerance());
        named.put("target_value", rules.targetValue());
        named.put("target_gap", rules.targetGap());
        named.put("step_tolerance", rules.stepTolerance());
        named.put("region_tolerance", rules.regionTolerance());
        named.put("time_limit", rules.timeLimit());
        named.put("max_iterations", rules.maxIterations());
        named.put("max_evaluations", rules.maxEvaluations());
        named.values()
                .removeIf(value -> value instanceof Double real && !Double.isFinite(real)
                        || value instanceof Long limit && limit == StoppingRules.UNLIMITED);
        return named;
    }

    /** The description in that JSON; empty if the text is not one. Members that this release lacks are ignored. */
    public Optional<RunDescription> decode(String text) {
        try {
            JsonObject json = JsonParser.parseString(text).getAsJsonObject();
            JsonObject stopping = required(json, "stopping").getAsJsonObject();
            return Optional.of(new RunDescription(
                    decodeSpec(required(json, "solver")),
                    optional(json, "line_search").map(this::decodeSpec),
                    decodeSpec(required(json, "problem")),
                    required(json, "n").getAsInt(),
                    decodeStart(required(json, "start").getAsJsonObject()),
                    required(json, "finite_differences").getAsBoolean(),
                    decodeDistortion(json),
                    stoppingRules.computeIfAbsent(namesAndValues(stopping), absent -> decodeRules(stopping))));
        } catch (InputException
                | JsonParseException
                | IllegalStateException
                | IllegalArgumentException
                | UnsupportedOperationException e) {
            return Optional.empty();
        }
    }

    private static JsonObject encodeStart(StartPoint start) {
        JsonObject json = new JsonObject();
        if (!start.pattern().isEmpty()) {
            JsonArray pattern = new JsonArray();
            start.pattern().forEach(pattern::add);
            json.add("pattern", pattern);
        }
        json.addProperty("scale", start.scale());
        if (start.perturbation() > 0) {
            json.addProperty("perturbation", start.perturbation());
            json.addProperty("seed", start.seed());
        }
        return json;
    }

    private static JsonObject encodeRules(StoppingRules rules) {
        JsonObject json = new JsonObject();
        namedRules(rules).forEach((name, value) -> {
            if (value instanceof Number number) {
                json.addProperty(name, number);
            } else if (value instanceof Boolean flag) {
                json.addProperty(name, flag);
            } else {
                json.addProperty(name, value.toString());
            }
        });
        return json;
    }

    /** A key for the object that is much cheaper to make than its text. */
    private static List<String> namesAndValues(JsonObject json) {
        List<String> key = new ArrayList<>(2 * json.size());
        for (Map.Entry<String, JsonElement> member : json.entrySet()) {
            JsonElement value = member.getValue();
            key.add(member.getKey());
            key.add(value.isJsonPrimitive() ? value.getAsString() : value.toString());
        }
        return key;
    }

    private Spec decodeSpec(JsonElement written) {
        return specs.computeIfAbsent(written.getAsString(), Spec::parse);
    }

    private static StartPoint decodeStart(JsonObject json) {
        List<Double> pattern = new ArrayList<>();
        optional(json, "pattern").ifPresent(all -> all.getAsJsonArray().forEach(x -> pattern.add(x.getAsDouble())));
        return new StartPoint(
                List.copyOf(pattern),
                required(json, "scale").getAsDouble(),
                optional(json, "perturbation").map(JsonElement::getAsInt).orElse(0),
                optional(json, "seed").map(JsonElement::getAsLong).orElse(0L));
    }

    private static Distortion decodeDistortion(JsonObject json) {
        Distortion distortion = new Distortion(
                optional(json, "objective_scale").map(JsonElement::getAsDouble).orElse(1.0),
                optional(json, "noise").map(JsonElement::getAsDouble).orElse(0.0),
                optional(json, "noise_seed").map(JsonElement::getAsLong).orElse(0L));
        return Distortion.NONE.equals(distortion) ? Distortion.NONE : distortion;
    }

    private static StoppingRules decodeRules(JsonObject json) {
        StoppingRules rules = StoppingRules.DEFAULT.withMaxIterations(StoppingRules.UNLIMITED);
        for (String name : json.keySet()) {
            JsonElement value = required(json, name);
            rules = switch (name) {
                case "norm" -> rules.withNorm(Norm.valueOf(value.getAsString().toUpperCase(Locale.ROOT)));
                case "relative" -> rules.withRelativeGradient(value.getAsBoolean());
                case "gradient_tolerance" -> rules.withGradientTolerance(value.getAsDouble());
                case "target_value" -> rules.withTargetValue(value.getAsDouble());
                case "target_gap" -> rules.withTargetGap(value.getAsDouble());
                case "step_tolerance" -> rules.withStepTolerance(value.getAsDouble());
                case "region_tolerance" -> rules.withRegionTolerance(value.getAsDouble());
                case "time_limit" -> rules.withTimeLimit(value.getAsDouble());
                case "max_iterations" -> rules.withMaxIterations(value.getAsLong());
                case "max_evaluations" -> rules.withMaxEvaluations(value.getAsLong());
                default -> rules;
            };
        }
        return rules;
    }

    private static Optional<JsonElement> optional(JsonObject json, String name) {
        return Optional.ofNullable(json.get(name));
    }

    private static JsonElement required(JsonObject json, String name) {
        return optional(json, name).orElseThrow(() -> new IllegalArgumentException("no " + name));
    }
}
