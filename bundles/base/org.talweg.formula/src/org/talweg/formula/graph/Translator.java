package org.talweg.formula.graph;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeSet;
import org.talweg.catalog.Suggestions;
import org.talweg.formula.syntax.Expression;
import org.talweg.formula.syntax.FormulaException;

/** Turns an {@link Expression} into a {@link Node}. Subclasses give meaning to more kinds of expression. */
public class Translator {
    /** Where the nodes go. */
    protected final Graph graph;

    private final Map<String, Node> names;

    /** Creates a translator that knows the given names. The map is read when a name is met, and is not copied. */
    public Translator(Graph graph, Map<String, Node> names) {
        this.graph = graph;
        this.names = names;
    }

    /** The node for an expression. What has no meaning is a {@link FormulaException}. */
    public final Node translate(Expression expression) {
        return switch (expression) {
            case Expression.Literal literal -> graph.constant(literal.value());
            case Expression.Name name -> name(name);
            case Expression.Index index -> index(index);
            case Expression.Subscript subscript -> subscript(subscript);
            case Expression.Apply apply -> apply(apply);
            case Expression.Chain chain -> chain(chain);
            case Expression.Call call -> call(call);
            case Expression.Reduction reduction -> reduction(reduction);
        };
    }

    /** The node for a name. */
    protected Node name(Expression.Name name) {
        if (!names.containsKey(name.name())) {
            throw name.place()
                    .error(
                            name.name().equals("e")
                                    ? "e is not built in; write exp(x) for e^x"
                                    : Suggestions.unknown("name", name.name(), new TreeSet<>(names.keySet())));
        }
        return names.get(name.name());
    }

    /** The node for {@code b[1]}, which here is that for {@code b1}. */
    protected Node subscript(Expression.Subscript subscript) {
        return name(subscript
                .asName()
                .orElseThrow(() -> subscript.index().place().error("an index must be a whole number here")));
    }

    /** The node for a built-in function, a sign, a power or a conditional. */
    protected Node apply(Expression.Apply apply) {
        Node[] operands = new Node[apply.children().size()];
        Arrays.setAll(operands, k -> translate(apply.children().get(k)));
        return graph.apply(apply.op(), operands);
    }

    /** The node for a row of binary operations. */
    protected Node chain(Expression.Chain chain) {
        Node result = translate(chain.children().get(0));
        for (int k = 0; k < chain.operators().size(); k++) {
            result = graph.apply(
                    chain.operators().get(k), result, translate(chain.children().get(k + 1)));
        }
        return result;
    }

    /** The node for a function that was declared to the parser. */
    protected Node call(Expression.Call call) {
        throw call.place().error(call.name() + " cannot be used here");
    }

    /** The node for a sum or product over a range. */
    protected Node reduction(Expression.Reduction reduction) {
        throw reduction.place().error("sums and products over a range cannot be used here; write out the terms");
    }

    /** The node for the index of a sum or product. */
    protected Node index(Expression.Index index) {
        throw index.place().error("an index cannot be used here");
    }
}
