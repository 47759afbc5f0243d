package org.talweg.analysis;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.talweg.catalog.Spec;
import org.talweg.core.InputException;
import org.talweg.results.RunIdentity;

/**
 * What a run's description tells of its problem.
 *
 * @param function the problem's id with its files and texts; sizes, starts, numbers and choices make no new function
 * @param objectiveScale the factor that f was multiplied by
 */
record Origin(String function, double objectiveScale) {
    private static final Pattern NUMBER_OR_CHOICE = Pattern.compile("[-+\\d.eEn/]+|[a-z]+(-[a-z]+)*");

    /** Falls back on the label where the description is not Talweg's own. */
    static Origin of(RunIdentity run) {
        try {
            JsonObject description = JsonParser.parseString(run.description()).getAsJsonObject();
            if (description.has("problem")) {
                Spec problem = Spec.parse(description.get("problem").getAsString());
                Map<String, String> content = new TreeMap<>(problem.settings());
                content.values().removeIf(NUMBER_OR_CHOICE.asMatchPredicate());
                return new Origin(
                        problem.id() + content,
                        description.has("objective_scale")
                                ? description.get("objective_scale").getAsDouble()
                                : 1);
            }
        } catch (JsonParseException
                | IllegalStateException
                | UnsupportedOperationException
                | NumberFormatException
                | InputException e) {
            return new Origin(run.problem(), 1);
        }
        return new Origin(run.problem(), 1);
    }
}
