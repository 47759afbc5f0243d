package org.talweg.solvers.typed;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.talweg.formula.graph.Graph;
import org.talweg.formula.graph.Node;
import org.talweg.formula.syntax.Op;
import org.talweg.solvers.typed.Value.Combination;

/**
 * Linear algebra on {@link Combination}s, done on their coefficients. Each distinct {@link Measurement} becomes one
 * input of the graph.
 */
final class Algebra {
    private final Graph graph;
    private final int firstInput;

    /** Each comes after those that its arguments depend on. */
    private final Map<Measurement, Integer> inputs = new LinkedHashMap<>();

    Algebra(Graph graph, int firstInput) {
        this.graph = graph;
        this.firstInput = firstInput;
    }

    Combination only(StepVector vector) {
        return new Combination(Map.of(vector, graph.constant(1)));
    }

    /** a with each coefficient changed. */
    static Combination map(Combination a, UnaryOperator<Node> change) {
        Map<StepVector, Node> terms = new LinkedHashMap<>();
        a.terms().forEach((vector, coefficient) -> terms.put(vector, change.apply(coefficient)));
        return new Combination(terms);
    }

    /** Joins the coefficients of each vector in a and b, where one that is absent is 0. */
    Combination join(Combination a, Combination b, BinaryOperator<Node> join) {
        Node zero = graph.constant(0);
        Map<StepVector, Node> terms = new LinkedHashMap<>();
        Stream.concat(a.vectors().stream(), b.vectors().stream())
                .forEach(vector -> terms.put(
                        vector,
                        join.apply(
                                a.terms().getOrDefault(vector, zero), b.terms().getOrDefault(vector, zero))));
        return new Combination(terms);
    }

    /**
     * a·b. With a single vector on one side it is multiplied out, so that its products are shared. Two sums are formed
     * first, since multiplying them out would square any cancellation, as in (s − Hy)·(s − Hy).
     */
    Node dot(Combination a, Combination b) {
        if (!a.hasOneTerm() && !b.hasOneTerm()) {
            return product(a, b);
        }
        Node sum = graph.constant(0);
        for (StepVector left : a.vectors()) {
            for (StepVector right : b.vectors()) {
                Node factor = graph.multiply(a.terms().get(left), b.terms().get(right));
                sum = graph.add(sum, graph.multiply(factor, product(only(left), only(right))));
            }
        }
        return sum;
    }

    /** ‖a‖ in either norm. */
    Node norm(Measurement.Kind kind, Combination a) {
        if (!a.hasOneTerm()) {
            return measured(new Measurement(kind, List.of(a)));
        }
        return graph.multiply(
                graph.apply(Op.ABS, a.nodes().getFirst()),
                measured(new Measurement(kind, List.of(only(a.vectors().getFirst())))));
    }

    /** The measurements without which the results cannot be computed, with their inputs, in a workable order. */
    Map<Measurement, Integer> neededFor(List<Value> results) {
        Set<Node> needed = new HashSet<>(closure(results));
        for (Measurement measurement : List.copyOf(inputs.keySet()).reversed()) {
            if (needed.contains(measured(measurement))) {
                needed.addAll(closure(measurement.arguments()));
            }
        }
        Map<Measurement, Integer> kept = new LinkedHashMap<>(inputs);
        kept.values().removeIf(input -> !needed.contains(graph.input(input)));
        return kept;
    }

    int inputCount() {
        return firstInput + inputs.size();
    }

    private List<Node> closure(List<? extends Value> values) {
        return graph.closure(
                values.stream().flatMap(value -> value.nodes().stream()).toList());
    }

    private Node product(Combination a, Combination b) {
        Measurement swapped = new Measurement(Measurement.Kind.DOT, List.of(b, a));
        return measured(inputs.containsKey(swapped) ? swapped : new Measurement(Measurement.Kind.DOT, List.of(a, b)));
    }

    private Node measured(Measurement measurement) {
        inputs.putIfAbsent(measurement, inputCount());
        return graph.input(inputs.get(measurement));
    }
}
