package org.talweg.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Kind;
import org.talweg.catalog.ProblemSetup;
import org.talweg.catalog.Spec;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import org.talweg.core.run.StoppingRules;
import org.talweg.experiment.ProblemCase;
import org.talweg.experiment.ProblemChoice;
import org.talweg.experiment.StartPoint;

/**
 * A request as the user typed it into the fields of Quick Solve. A blank text stands for the default.
 *
 * @param function a problem's id with any parameters, or a formula
 * @param size the number of variables
 * @param start a number for each variable, or one for all
 * @param solvers ids with any parameters, set off by commas
 * @param lineSearch the search of every solver that uses one
 * @param tolerance the bound on max|g_i|
 */
public record SolveFields(
        String function, String size, String start, String solvers, String lineSearch, String tolerance) {
    /** Read as a problem's id: one long word, or a word with settings. Neither is a formula that has a minimum. */
    private static final Pattern LIKE_AN_ID =
            Pattern.compile("[a-zA-Z]{3}[\\w:.-]+|[a-zA-Z][\\w:.-]*\\s+[\\w$-]+\\s*=(?!=).*", Pattern.DOTALL);

    private static final int LONGEST_LABEL = 60;

    /** As many runs as the charts show together. */
    private static final int MOST_SOLVERS = 20;

    /**
     * Reads and checks the fields.
     *
     * @throws InputException naming the field that is wrong
     */
    public SolveRequest toRequest(Catalog catalog) {
        ProblemCase problem = problem(catalog);
        StoppingRules rules = given(
                        "Tolerance",
                        tolerance,
                        text -> StoppingRules.DEFAULT.withGradientTolerance(Numbers.parse(text)))
                .orElse(StoppingRules.DEFAULT);
        Optional<Spec> search = given("Line search", lineSearch, text -> SolveRequest.parseLineSearch(catalog, text));
        List<String> specs = solverSpecs();
        if (specs.size() > MOST_SOLVERS) {
            throw new InputException("Solvers: more than " + MOST_SOLVERS + " call for an experiment");
        }
        return in("Solvers", () -> new SolveRequest(catalog, problem, specs, search, rules));
    }

    /** A comma within quotes or brackets belongs to a parameter, such as a typed formula. */
    private List<String> solverSpecs() {
        List<String> specs = new ArrayList<>();
        int begin = 0;
        int depth = 0;
        boolean quoted = false;
        for (int i = 0; i < solvers.length(); i++) {
            char c = solvers.charAt(i);
            quoted ^= c == '"';
            depth += quoted ? 0 : (c == '(' ? 1 : 0) - (c == ')' ? 1 : 0);
            if (c == ',' && !quoted && depth <= 0) {
                specs.add(solvers.substring(begin, i));
                begin = i + 1;
            }
        }
        specs.add(solvers.substring(begin));
        return specs.stream()
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
    }

    private ProblemCase problem(Catalog catalog) {
        String text = function.strip();
        if (text.isEmpty()) {
            throw new InputException("Function: type a formula, such as (x - 1)^2 + y^4, or choose a problem");
        }
        Optional<Long> n = given("Size", size, Numbers::parseWhole);
        double[] x = given("Start", start, Numbers::parseList).orElse(new double[0]);
        ProblemSetup setup = in("Function", () -> {
            Spec spec = LIKE_AN_ID.matcher(text).matches()
                            || catalog.find(Kind.PROBLEM, text).isPresent()
                    ? Spec.parse(text)
                    : new Spec("formula", Map.of("f", function));
            ProblemSetup checked = n.isEmpty() && x.length > 1
                    ? ProblemChoice.preferringSize(catalog, spec, x.length)
                    : catalog.problem(spec, n.map(OptionalLong::of).orElse(OptionalLong.empty()));
            checked.create();
            return checked;
        });
        if (x.length > 1 && x.length != setup.dimension()) {
            throw new InputException("Start: there are " + x.length + " numbers, but the function has "
                    + Numbers.count(setup.dimension(), "variable"));
        }
        String label = text.replaceAll("\\s+", " ");
        return ProblemCase.of(
                label.length() > LONGEST_LABEL ? label.substring(0, LONGEST_LABEL) + "…" : label,
                setup,
                StartPoint.at(x),
                false);
    }

    private static <T> Optional<T> given(String field, String text, Function<String, T> reader) {
        return text.isBlank() ? Optional.empty() : Optional.of(in(field, () -> reader.apply(text.strip())));
    }

    /** Puts the name of the field before any complaint. */
    private static <T> T in(String field, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (InputException e) {
            throw new InputException(
                    field + ": " + String.valueOf(e.getMessage()).replaceFirst("^problem formula: ", ""), e);
        }
    }
}
