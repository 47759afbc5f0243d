package org.talweg.solvers.typed;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.talweg.core.ParameterException;
import org.talweg.formula.graph.Graph;
import org.talweg.formula.syntax.Expression;
import org.talweg.formula.syntax.FormulaException;
import org.talweg.formula.syntax.Script;

/**
 * A method's formulas, compiled. The inputs of its code are the {@link StepNumber}s, the user's parameters and the
 * results of its passes.
 *
 * @param passes the vector work of one iteration, in order
 * @param results the value of each of {@link MethodSignature#formulas}
 * @param inputCount how many inputs there are
 */
record CompiledMethod(List<Pass> passes, List<CompiledValue> results, int inputCount) {
    /** How ‖g‖, |g|, g′y, g.y and ⟨g, y⟩ begin. */
    private static final Pattern VECTOR_SIGN =
            Pattern.compile("[‖∥'’′ᵀ⊤⟨]|\\|\\||[|.]\\s*[gdsy](?!\\p{L})|<\\s*\\w+\\s*,");

    private static final Pattern TRANSPOSE = Pattern.compile("\\^T\\s*$");
    /** A {@link Measurement}, compiled, and the input that it goes to. A vector that occurs twice is listed once. */
    record Pass(Measurement.Kind kind, List<CompiledValue> arguments, int input) {}

    /**
     * Compiles the texts of a signature's formulas.
     *
     * @throws ParameterException naming the formula and the place of a mistake, or a parameter that nothing uses
     */
    static CompiledMethod compile(MethodSignature signature, Map<String, String> texts, List<String> ownParameters) {
        Graph graph = new Graph();
        Algebra algebra = new Algebra(graph, StepNumber.ALL.size() + ownParameters.size());
        Scope scope = new Scope(graph, algebra, signature, ownParameters);
        Typing typing = new Typing(graph, algebra, scope);
        List<Value> results = new ArrayList<>();
        for (String name : signature.formulas()) {
            String text = texts.getOrDefault(name, "0");
            try {
                Expression last = define(name, text, typing, scope);
                if (MethodSignature.RESTART.equals(name)) {
                    results.add(new Value.Scalar(typing.condition(last)));
                } else {
                    results.add(signature.givesVectors() ? typing.vector(last) : new Value.Scalar(typing.number(last)));
                }
                scope.publish(name, results.getLast());
            } catch (FormulaException e) {
                throw new ParameterException(name, name + ", " + explained(e, text));
            }
        }
        for (String name : ownParameters) {
            if (!scope.wasUsed(name)) {
                throw new ParameterException(
                        name,
                        "no formula uses " + name + ", so remove it; the other parameters are "
                                + String.join(", ", signature.parameters()));
            }
        }
        List<Pass> passes = new ArrayList<>();
        algebra.neededFor(results)
                .forEach((measurement, input) -> passes.add(new Pass(
                        measurement.kind(),
                        compiled(graph, measurement.arguments().stream().distinct()),
                        input)));
        return new CompiledMethod(passes, compiled(graph, results.stream()), algebra.inputCount());
    }

    /** The same code, for another thread. */
    CompiledMethod copy() {
        return new CompiledMethod(
                passes.stream()
                        .map(pass -> new Pass(pass.kind(), copies(pass.arguments()), pass.input()))
                        .toList(),
                copies(results),
                inputCount);
    }

    /** How many vectors the passes need at once, besides the step's own. */
    int roomNeeded() {
        return passes.stream()
                .filter(pass -> pass.arguments().getFirst().needsRoom())
                .mapToInt(pass -> pass.arguments().size())
                .max()
                .orElse(0);
    }

    /** The parser's own hint is for numbers, and would mislead where the user typed vectors as papers print them. */
    private static String explained(FormulaException mistake, String text) {
        String message = String.valueOf(mistake.getMessage());
        String rest = text.substring(Math.min(mistake.position(), text.length()));
        if (rest.startsWith("{")) {
            return message.replace(mistake.reason(), "write g for g_{k+1}, and g_k, d_k, s_k and y_k without braces");
        }
        boolean printed = VECTOR_SIGN.matcher(rest).lookingAt()
                || TRANSPOSE
                        .matcher(text.substring(0, text.length() - rest.length()))
                        .find();
        return printed
                ? message.replace(mistake.reason(), "write norm(a) for a norm, and dot(a, b) for an inner product")
                : message;
    }

    /** Makes a formula's definitions, and returns the part that gives its value. */
    private static Expression define(String formula, String text, Typing typing, Scope scope) {
        List<Script.Statement> statements =
                Script.parse(text, Measurement.Kind.FUNCTIONS).statements();
        for (Script.Statement definition : statements.subList(0, statements.size() - 1)) {
            scope.define(definition.name().orElseThrow(), typing.of(definition.value()));
        }
        statements.getLast().name().filter(name -> !name.name().equals(formula)).ifPresent(name -> {
            throw name.place()
                    .error("the last part gives " + formula + ", so leave out '" + name.name()
                            + " ='; end a definition with ';', and compare with ==");
        });
        return statements.getLast().value();
    }

    private static List<CompiledValue> compiled(Graph graph, Stream<? extends Value> values) {
        return values.map(value -> CompiledValue.of(graph, value)).toList();
    }

    private static List<CompiledValue> copies(List<CompiledValue> values) {
        return values.stream().map(CompiledValue::copy).toList();
    }
}
