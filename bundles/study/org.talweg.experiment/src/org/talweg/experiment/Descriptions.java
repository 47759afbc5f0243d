package org.talweg.experiment;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.talweg.catalog.Spec;
import org.talweg.core.InputException;
import org.talweg.core.run.Norm;
import org.talweg.core.run.StoppingRules;

/** Finds the way back from a {@link RunRequest#description} to its request. */
public final class Descriptions {
    private Descriptions() {}

    /**
     * The request that has exactly this description. Nothing if the description is damaged, has parts that are unknown
     * here, or stands for a file by its digest, since only the experiment knows the path.
     */
    public static Optional<RunRequest> read(String description, String solverLabel, String problemLabel) {
        try {
            RunRequest request = parse(description, solverLabel, problemLabel, Optional.empty());
            boolean readsFile = request.problem().spec().settings().values().stream()
                    .anyMatch(value -> value.startsWith("sha256:"));
            return !readsFile && request.description().equals(description) ? Optional.of(request) : Optional.empty();
        } catch (InputException
                | JsonParseException
                | IllegalStateException
                | IllegalArgumentException
                | UnsupportedOperationException e) {
            return Optional.empty();
        }
    }

    /**
     * The request of a description that this release wrote.
     *
     * @param withPaths the problem with the paths of its files, if they are known
     */
    public static RunRequest parse(
            String description, String solverLabel, String problemLabel, Optional<Spec> withPaths) {
        JsonObject json = JsonParser.parseString(description).getAsJsonObject();
        Spec problem = Spec.parse(part(json, "problem").getAsString());
        ProblemCase problemCase = new ProblemCase(
                problemLabel,
                withPaths.orElse(problem),
                problem,
                part(json, "n").getAsInt(),
                start(part(json, "start").getAsJsonObject()),
                part(json, "finite_differences").getAsBoolean(),
                new Distortion(
                        find(json, "objective_scale")
                                .map(JsonElement::getAsDouble)
                                .orElse(1.0),
                        find(json, "noise").map(JsonElement::getAsDouble).orElse(0.0),
                        find(json, "noise_seed").map(JsonElement::getAsLong).orElse(0L)));
        return new RunRequest(
                solverLabel,
                Spec.parse(part(json, "solver").getAsString()),
                find(json, "line_search").map(search -> Spec.parse(search.getAsString())),
                problemCase,
                rules(part(json, "stopping").getAsJsonObject()));
    }

    /** The id of the problem in a description. */
    public static String problemId(String description) {
        return idOf(part(JsonParser.parseString(description).getAsJsonObject(), "problem")
                .getAsString());
    }

    /** The id with which a written {@link Spec} begins. */
    public static String idOf(String spec) {
        return spec.split(" ", 2)[0];
    }

    private static StartPoint start(JsonObject json) {
        List<Double> pattern = new ArrayList<>();
        find(json, "pattern").ifPresent(all -> all.getAsJsonArray().forEach(one -> pattern.add(one.getAsDouble())));
        return new StartPoint(
                List.copyOf(pattern),
                part(json, "scale").getAsDouble(),
                find(json, "perturbation").map(JsonElement::getAsInt).orElse(0),
                find(json, "seed").map(JsonElement::getAsLong).orElse(0L));
    }

    private static StoppingRules rules(JsonObject json) {
        StoppingRules rules = StoppingRules.DEFAULT.withMaxIterations(StoppingRules.UNLIMITED);
        for (String key : json.keySet()) {
            JsonElement value = part(json, key);
            rules = switch (key) {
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
                default -> throw new IllegalArgumentException("unknown rule " + key);
            };
        }
        return rules;
    }

    private static Optional<JsonElement> find(JsonObject json, String key) {
        return Optional.ofNullable(json.get(key));
    }

    private static JsonElement part(JsonObject json, String key) {
        return find(json, key).orElseThrow(() -> new IllegalArgumentException("no " + key));
    }
}
