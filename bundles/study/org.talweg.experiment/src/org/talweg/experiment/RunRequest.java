package org.talweg.experiment;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Locale;
import java.util.Optional;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.SolverSetup;
import org.talweg.catalog.Spec;
import org.talweg.core.Digest;
import org.talweg.core.run.StoppingRules;

/**
 * Everything that determines the numbers of one run, with all defaults written out.
 *
 * @param solverLabel the solver's name in results
 * @param solver the solver with all its parameters
 * @param lineSearch its line search with all its parameters, if it uses one
 * @param problem the problem, size and start
 * @param rules when to stop
 */
public record RunRequest(
        String solverLabel, Spec solver, Optional<Spec> lineSearch, ProblemCase problem, StoppingRules rules) {
    private static final int KEY_DIGITS = 32;

    /** Resolves the contender's parameters for the problem. */
    public static RunRequest of(Catalog catalog, SolverCase contender, ProblemCase problem, StoppingRules rules) {
        return of(contender.label(), contender.setUp(catalog, problem.n()), problem, rules);
    }

    static RunRequest of(String label, SolverSetup setup, ProblemCase problem, StoppingRules rules) {
        return new RunRequest(
                label,
                setup.spec(),
                setup.lineSearch(),
                problem,
                problem.distortion().applyTo(rules));
    }

    /** The same run under other rules. */
    public RunRequest withRules(StoppingRules newRules) {
        return new RunRequest(solverLabel, solver, lineSearch, problem, newRules);
    }

    /** The run as canonical JSON. Labels are left out, since they change no number. */
    public String description() {
        JsonObject json = new JsonObject();
        json.addProperty("solver", solver.toString());
        lineSearch.ifPresent(search -> json.addProperty("line_search", search.toString()));
        json.addProperty("problem", problem.identity().toString());
        json.addProperty("n", problem.n());
        json.addProperty("finite_differences", problem.finiteDifferences());
        Distortion distortion = problem.distortion();
        if (distortion.scale() != 1) {
            json.addProperty("objective_scale", distortion.scale());
        }
        if (distortion.noise() > 0) {
            json.addProperty("noise", distortion.noise());
            json.addProperty("noise_seed", distortion.seed());
        }
        json.add("start", describe(problem.start()));
        json.add("stopping", describe(rules));
        return json.toString();
    }

    /** The first 128 bits of the SHA-256 of the {@link #description}, in hexadecimal. */
    public String key() {
        return keyOf(description());
    }

    /** The {@link #key} of the run with that description. */
    public static String keyOf(String description) {
        return new Digest().add(description).finish().substring(0, KEY_DIGITS);
    }

    private static JsonObject describe(StartPoint start) {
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

    private static JsonObject describe(StoppingRules rules) {
        JsonObject json = new JsonObject();
        json.addProperty("norm", rules.norm().name().toLowerCase(Locale.ROOT));
        json.addProperty("relative", rules.relativeGradient());
        addIfFinite(json, "gradient_tolerance", rules.gradientTolerance());
        addIfFinite(json, "target_value", rules.targetValue());
        addIfFinite(json, "target_gap", rules.targetGap());
        addIfFinite(json, "step_tolerance", rules.stepTolerance());
        addIfFinite(json, "region_tolerance", rules.regionTolerance());
        addIfFinite(json, "time_limit", rules.timeLimit());
        if (rules.maxIterations() != StoppingRules.UNLIMITED) {
            json.addProperty("max_iterations", rules.maxIterations());
        }
        if (rules.maxEvaluations() != StoppingRules.UNLIMITED) {
            json.addProperty("max_evaluations", rules.maxEvaluations());
        }
        return json;
    }

    private static void addIfFinite(JsonObject json, String key, double value) {
        if (Double.isFinite(value)) {
            json.addProperty(key, value);
        }
    }
}
