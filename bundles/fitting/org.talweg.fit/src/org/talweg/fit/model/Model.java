package org.talweg.fit.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talweg.formula.code.ScalarFunction;
import org.talweg.formula.graph.Derivatives;
import org.talweg.formula.graph.Graph;
import org.talweg.formula.graph.Linearity;
import org.talweg.formula.graph.Node;
import org.talweg.formula.graph.Translator;
import org.talweg.formula.syntax.Expression;
import org.talweg.formula.syntax.Op;

/** A model's right side, compiled. Its inputs are the parameters, then the predictors. Immutable. */
public final class Model {
    private final ScalarFunction value;
    private final ScalarFunction valueAndGradient;
    private final int[] linear;

    Model(Expression expression, List<Unknown> parameters, List<String> predictors) {
        Graph graph = new Graph();
        List<String> names = Stream.concat(parameters.stream().map(Unknown::name), predictors.stream())
                .toList();
        Node f = translate(graph, expression, names);
        List<Node> inputs =
                IntStream.range(0, parameters.size()).mapToObj(graph::input).toList();
        List<Node> outputs = new ArrayList<>(Derivatives.lenientGradient(graph, f, inputs));
        outputs.add(f);
        value = new ScalarFunction(graph, List.of(f));
        valueAndGradient = new ScalarFunction(graph, outputs);
        List<Node> free = IntStream.range(0, parameters.size())
                .filter(j -> !parameters.get(j).isFixed())
                .mapToObj(inputs::get)
                .toList();
        linear = Linearity.largestLinearSubset(graph, f, free).stream()
                .mapToInt(inputs::indexOf)
                .toArray();
    }

    /** The node for an expression in the given names, which become the graph's inputs in that order. */
    static Node translate(Graph graph, Expression expression, List<String> names) {
        Map<String, Node> inputs = new HashMap<>();
        names.forEach(name -> inputs.put(name, graph.input(names.indexOf(name))));
        return new SoftplusTranslator(graph, inputs).translate(expression);
    }

    /** The model's value, for one thread. */
    public ScalarFunction value() {
        return value.copy();
    }

    /** Its derivatives by each parameter and then its value, for one thread. */
    public ScalarFunction valueAndGradient() {
        return valueAndGradient.copy();
    }

    /** The free parameters in which the model is jointly linear. */
    public int[] linear() {
        return linear.clone();
    }

    /** Keeps log(1 + exp(z)) from overflowing, since a growth curve's z can reach thousands. */
    private static final class SoftplusTranslator extends Translator {
        SoftplusTranslator(Graph graph, Map<String, Node> names) {
            super(graph, names);
        }

        @Override
        protected Node apply(Expression.Apply apply) {
            Node node = super.apply(apply);
            if (node.op() != Op.LOG || node.operands().getFirst().op() != Op.ADD) {
                return node;
            }
            List<Node> terms = node.operands().getFirst().operands();
            Node other = terms.get(terms.getFirst().is(1) ? 1 : 0);
            if (other.op() != Op.EXP || terms.stream().noneMatch(term -> term.is(1))) {
                return node;
            }
            Node z = other.operands().getFirst();
            Node positive = graph.apply(Op.GREATER, z, graph.constant(0));
            Node tail = graph.apply(Op.LOG1P, graph.apply(Op.EXP, graph.select(positive, graph.negate(z), z)));
            return graph.add(graph.select(positive, z, graph.constant(0)), tail);
        }
    }
}
