package org.talweg.problems.sif;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.talweg.formula.code.ScalarFunction;
import org.talweg.formula.graph.Graph;
import org.talweg.formula.graph.Node;

/** The function of an element type or a group type. Each order of derivative is compiled when it is first needed. */
final class TypeFunction {
    private static final int HIGHEST_DEGREE = 64;

    private final Graph graph;
    private final int inputCount;
    private final Node value;
    private final List<Node> gradient;
    private final IntFunction<List<Node>> hessianRow;
    private final int degree;
    private final Map<Integer, Compiled> byOrder = new HashMap<>();

    /**
     * Code that writes the value, then the gradient, and then the Hessian's entries that are not always 0.
     *
     * @param code the code
     * @param rows the row of each of those entries
     * @param columns its column, which is at most its row
     */
    record Compiled(ScalarFunction code, int[] rows, int[] columns) {}

    TypeFunction(Graph graph, int inputCount, Node value, List<Node> gradient, IntFunction<List<Node>> hessianRow) {
        this.graph = graph;
        this.inputCount = inputCount;
        this.value = value;
        this.gradient = gradient;
        this.hessianRow = hessianRow;
        degree = degreeOfMonomial();
    }

    /** g(t) = t, the function of a group without a type. */
    static TypeFunction identity() {
        Graph graph = new Graph();
        return new TypeFunction(
                graph, 1, graph.input(0), List.of(graph.constant(1)), row -> List.of(graph.constant(0)));
    }

    int inputCount() {
        return inputCount;
    }

    int variableCount() {
        return gradient.size();
    }

    /** The p for which this is c·t^p in its first variable t; negative if that form is not recognised. */
    int degree() {
        return degree;
    }

    /** A copy, for one thread, of the code for the value and the derivatives up to that order. */
    synchronized Compiled compiled(int order) {
        Compiled shared = byOrder.computeIfAbsent(order, this::compile);
        return new Compiled(shared.code().copy(), shared.rows(), shared.columns());
    }

    private Compiled compile(int order) {
        List<Node> outputs = new ArrayList<>(List.of(value));
        outputs.addAll(order > 0 ? gradient : List.of());
        IntStream.Builder rows = IntStream.builder();
        IntStream.Builder columns = IntStream.builder();
        for (int a = 0; a < variableCount() && order > 1; a++) {
            List<Node> row = hessianRow.apply(a);
            for (int b = 0; b <= a; b++) {
                if (!row.get(b).is(0)) {
                    outputs.add(row.get(b));
                    rows.add(a);
                    columns.add(b);
                }
            }
        }
        return new Compiled(
                new ScalarFunction(graph, outputs),
                rows.build().toArray(),
                columns.build().toArray());
    }

    private int degreeOfMonomial() {
        Node variable = graph.input(0);
        Map<Node, Double> degrees = new HashMap<>();
        for (Node node : graph.closure(List.of(value))) {
            double[] of = node.operands().stream()
                    .mapToDouble(operand -> degrees.getOrDefault(operand, 0.0))
                    .toArray();
            boolean constant = Arrays.stream(of).allMatch(operand -> operand == 0);
            degrees.put(node, node == variable ? 1 : constant ? 0 : degreeOf(node, of));
        }
        double found = degrees.getOrDefault(value, 0.0);
        return found <= HIGHEST_DEGREE && found == Math.rint(found) ? (int) found : -1;
    }

    /** NaN for anything but a product of powers. */
    private static double degreeOf(Node node, double[] operands) {
        return switch (node.op()) {
            case MULTIPLY -> operands[0] + operands[1];
            case SQUARE -> 2 * operands[0];
            case NEGATE -> operands[0];
            case DIVIDE -> operands[1] == 0 ? operands[0] : Double.NaN;
            case POW -> {
                double exponent = node.operand(1).isConstant() ? node.operand(1).value() : 0;
                yield exponent > 0 && exponent == Math.rint(exponent) ? exponent * operands[0] : Double.NaN;
            }
            default -> Double.NaN;
        };
    }
}
