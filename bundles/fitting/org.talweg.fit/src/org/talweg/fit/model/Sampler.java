package org.talweg.fit.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.talweg.core.Numbers;
import org.talweg.data.Column;
import org.talweg.data.DataTable;
import org.talweg.formula.code.ScalarFunction;
import org.talweg.formula.graph.Graph;
import org.talweg.formula.syntax.Expression;

/** Takes the observations out of a table: evaluates the response and the weights, and leaves out incomplete rows. */
final class Sampler {
    private static final int MOST_LINES_NAMED = 8;

    private final DataTable table;
    private final Bindings bindings;
    private final Map<Column, double[]> used = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private int leftOut;

    Sampler(DataTable table, Bindings bindings) {
        this.table = table;
        this.bindings = bindings;
    }

    List<String> warnings() {
        return warnings;
    }

    /** How many rows lacked a value. */
    int leftOut() {
        return leftOut;
    }

    /**
     * The usable rows.
     *
     * @param weighting each row's weight, or with {@code isSigma} its standard deviation
     */
    Observations take(List<String> predictors, Expression response, Expression weighting, boolean isSigma) {
        List<double[]> columns = predictors.stream().map(this::numbers).toList();
        double[] responses = evaluate(response);
        double[] weights = evaluate(weighting);
        Map<Boolean, List<Integer>> rows = IntStream.range(0, table.size())
                .boxed()
                .collect(Collectors.partitioningBy(
                        i -> used.values().stream().noneMatch(values -> Double.isNaN(values[i]))));
        List<Integer> complete = rows.getOrDefault(true, List.of());
        List<Integer> incomplete = rows.getOrDefault(false, List.of());
        for (int i : complete) {
            if (!(isSigma ? weights[i] > 0 : weights[i] >= 0) || Double.isInfinite(weights[i])) {
                throw table.error(
                        i,
                        (isSigma ? "sigma is " : "the weight is ") + Numbers.brief(weights[i])
                                + ", but must be finite and positive");
            }
            weights[i] = isSigma ? 1 / weights[i] : Math.sqrt(weights[i]);
            if (weights[i] > 0 && !Double.isFinite(responses[i])) {
                throw table.error(
                        i,
                        "the model's left side is not finite for "
                                + response.names().stream()
                                        .map(name -> name + " = " + Numbers.exact(numbers(name)[i]))
                                        .collect(Collectors.joining(", ")));
            }
        }
        leftOut = incomplete.size();
        report(incomplete, "a missing value");
        report(complete.stream().filter(i -> weights[i] == 0).toList(), "a weight of 0");
        int[] lines = IntStream.range(0, table.size()).map(table::line).toArray();
        return new Observations(lines, columns, responses, weights)
                .select(complete.stream()
                        .mapToInt(Integer::intValue)
                        .filter(i -> weights[i] > 0)
                        .toArray());
    }

    private void report(List<Integer> rows, String cause) {
        if (!rows.isEmpty()) {
            warnings.add(Numbers.count(rows.size(), "row") + " left out for " + cause + ": line"
                    + (rows.size() > 1 ? "s " : " ")
                    + rows.stream()
                            .limit(MOST_LINES_NAMED)
                            .map(i -> Integer.toString(table.line(i)))
                            .collect(Collectors.joining(", "))
                    + (rows.size() > MOST_LINES_NAMED ? " and more." : "."));
        }
    }

    private double[] numbers(String name) {
        return used.computeIfAbsent(bindings.get(name), table::numbers);
    }

    private double[] evaluate(Expression expression) {
        List<double[]> columns = expression.names().stream().map(this::numbers).toList();
        Graph graph = new Graph();
        ScalarFunction function =
                new ScalarFunction(graph, List.of(Model.translate(graph, expression, expression.names())));
        double[] inputs = new double[columns.size()];
        double[] output = new double[1];
        double[] values = new double[table.size()];
        for (int i = 0; i < values.length; i++) {
            for (int k = 0; k < inputs.length; k++) {
                inputs[k] = columns.get(k)[i];
            }
            function.evaluate(inputs, output);
            values[i] = output[0];
        }
        return values;
    }
}
