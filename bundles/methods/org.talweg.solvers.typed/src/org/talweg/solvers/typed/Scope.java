package org.talweg.solvers.typed;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.talweg.core.ParameterException;
import org.talweg.formula.graph.Graph;
import org.talweg.formula.graph.Node;
import org.talweg.formula.syntax.Expression;
import org.talweg.solvers.typed.Value.Combination;
import org.talweg.solvers.typed.Value.Scalar;

/** The names that a method's formulas can use: the step's quantities, the user's parameters, and definitions. */
final class Scope {
    private final Map<String, Value> values = new HashMap<>();

    /** One spelling of each built-in name. */
    private final List<String> builtIn = new ArrayList<>();

    private final Set<String> settings;
    private final Set<String> used = new HashSet<>();

    /** The user's parameters follow the {@link StepNumber}s among the graph's inputs. */
    Scope(Graph graph, Algebra algebra, MethodSignature signature, List<String> ownParameters) {
        settings = Set.copyOf(signature.parameters());
        for (StepVector vector : StepVector.values()) {
            if (vector != StepVector.HY || signature.hasMatrix()) {
                addBuiltIn(vector.spellings(), algebra.only(vector));
            }
        }
        if (signature.hasMatrix()) {
            // s = −α H g_prev, so H⁻¹s needs no inverse.
            Node factor = graph.negate(graph.input(StepNumber.ALPHA.ordinal()));
            addBuiltIn(List.of("Bs"), new Combination(Map.of(StepVector.PREVIOUS_G, factor)));
        }
        for (StepNumber number : StepNumber.ALL) {
            if (number != StepNumber.UPDATES || signature.hasMatrix()) {
                addBuiltIn(number.spellings(), new Scalar(graph.input(number.ordinal())));
            }
        }
        int input = StepNumber.ALL.size();
        for (String name : ownParameters) {
            if (values.putIfAbsent(asInFormulas(name), new Scalar(graph.input(input++))) != null) {
                throw new ParameterException(
                        name, name + " already has a meaning in formulas; give your parameter another name");
            }
        }
    }

    /** A parameter is always a number, so the error suggests none where a vector is needed. */
    void requireKnownVector(Expression.Name name) {
        if (!values.containsKey(name.name()) && !settings.contains(name.name())) {
            List<String> vectors = builtIn.stream()
                    .filter(word -> values.get(word) instanceof Combination)
                    .toList();
            throw name.place()
                    .error("unknown name '%s'; the vectors are %s".formatted(name.name(), String.join(", ", vectors)));
        }
    }

    Value get(Expression.Name name) {
        String word = name.name();
        if (values.containsKey(word)) {
            used.add(word);
            return values.get(word);
        }
        if (settings.contains(word)) {
            throw name.place().error(word + " is a setting of the solver that this formula cannot use");
        }
        throw name.place()
                .error("unknown name '%s'; give it a value, as in %s=0.1, or use one of %s"
                        .formatted(word, word, String.join(", ", builtIn)));
    }

    void define(Expression.Name name, Value value) {
        if (values.putIfAbsent(name.name(), value) != null) {
            throw name.place().error(name.name() + " already has a meaning; choose another name");
        }
    }

    /** Lets the formulas that follow use the value of an earlier one by its name. */
    void publish(String formula, Value value) {
        values.put(formula, value);
    }

    boolean wasUsed(String parameter) {
        return used.contains(asInFormulas(parameter));
    }

    private void addBuiltIn(List<String> spellings, Value value) {
        builtIn.add(spellings.getFirst());
        spellings.forEach(spelling -> values.put(spelling, value));
    }

    /** As the parser reads names, so that the micro sign is the Greek μ. */
    private static String asInFormulas(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC);
    }
}
