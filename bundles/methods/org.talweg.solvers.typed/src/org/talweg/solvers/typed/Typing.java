package org.talweg.solvers.typed;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.talweg.formula.graph.Graph;
import org.talweg.formula.graph.Node;
import org.talweg.formula.syntax.Expression;
import org.talweg.formula.syntax.Op;
import org.talweg.solvers.typed.Value.Combination;
import org.talweg.solvers.typed.Value.Scalar;

/** Gives each part of a formula its {@link Value}, and says so where numbers and vectors are confused. */
final class Typing {
    private final Graph graph;
    private final Algebra algebra;
    private final Scope scope;

    Typing(Graph graph, Algebra algebra, Scope scope) {
        this.graph = graph;
        this.algebra = algebra;
        this.scope = scope;
    }

    Value of(Expression expression) {
        return switch (expression) {
            case Expression.Literal literal -> new Scalar(graph.constant(literal.value()));
            case Expression.Name name -> scope.get(name);
            case Expression.Apply apply -> apply(apply);
            case Expression.Chain chain -> chain(chain);
            case Expression.Call call -> new Scalar(call(call));
            case Expression.Subscript subscript ->
                throw subscript
                        .place()
                        .error("a name takes no index; for a product write " + subscript.name()
                                + "*(…), and for the previous gradient g_prev");
            default -> throw expression.place().error("sums over a range cannot be used here; write dot(a, b)");
        };
    }

    Node number(Expression expression) {
        return number(expression, of(expression));
    }

    Combination vector(Expression expression) {
        if (expression instanceof Expression.Name name) {
            scope.requireKnownVector(name);
        }
        if (of(expression) instanceof Combination vector) {
            return vector;
        }
        throw expression
                .place()
                .error(subject(expression) + " is a number, but a vector is needed here, such as g or -g + 0.5*d");
    }

    Node condition(Expression expression) {
        Node node = number(expression);
        if (node.op().isLogical() || node.op() == Op.SELECT || node.is(0) || node.is(1)) {
            return node;
        }
        throw expression
                .place()
                .error(subject(expression)
                        + " is a number, but a condition is needed here; compare it, as in a >= 0.2");
    }

    private static Node number(Expression expression, Value value) {
        if (value instanceof Scalar scalar) {
            return scalar.node();
        }
        String shown = shown(expression, "…");
        throw expression
                .place()
                .error("%s is a vector, but a number is needed here; write norm(%s) or dot(%s, %s), say"
                        .formatted(subject(expression), shown, shown, shown));
    }

    private Node call(Expression.Call call) {
        Measurement.Kind kind = Measurement.Kind.valueOf(call.name().toUpperCase(Locale.ROOT));
        Combination first = vector(call.children().getFirst());
        return kind == Measurement.Kind.DOT
                ? algebra.dot(first, vector(call.children().getLast()))
                : algebra.norm(kind, first);
    }

    private Value apply(Expression.Apply apply) {
        List<Expression> parts = apply.children();
        if (apply.op() == Op.SELECT) {
            return select(condition(parts.getFirst()), parts.get(1), parts.getLast());
        }
        if (apply.op() == Op.NEGATE) {
            return switch (of(parts.getFirst())) {
                case Scalar scalar -> new Scalar(graph.negate(scalar.node()));
                case Combination vector -> Algebra.map(vector, graph::negate);
            };
        }
        Node[] operands = new Node[parts.size()];
        Arrays.setAll(operands, k -> number(parts.get(k)));
        return new Scalar(graph.apply(apply.op(), operands));
    }

    private Value select(Node condition, Expression first, Expression second) {
        Value a = of(first);
        Value b = of(second);
        if (a instanceof Scalar x && b instanceof Scalar y) {
            return new Scalar(graph.select(condition, x.node(), y.node()));
        }
        return algebra.join(arm(first, a), arm(second, b), (x, y) -> graph.select(condition, x, y));
    }

    /** One of two choices of which at least one is a vector. There 0 stands for the zero vector. */
    private static Combination arm(Expression expression, Value value) {
        if (value instanceof Combination vector) {
            return vector;
        }
        if (value.nodes().getFirst().is(0)) {
            return new Combination(Map.of());
        }
        throw expression.place().error(subject(expression) + " is a number, but the other choice is a vector");
    }

    private Value chain(Expression.Chain chain) {
        Expression left = chain.children().getFirst();
        Value result = of(left);
        for (int k = 0; k < chain.operators().size(); k++) {
            Expression right = chain.children().get(k + 1);
            result = binary(chain.operators().get(k), left, result, right, of(right));
            left = chain;
        }
        return result;
    }

    private Value binary(Op op, Expression left, Value a, Expression right, Value b) {
        if (op == Op.ADD || op == Op.SUBTRACT) {
            return sum(op, a, right, b);
        }
        if (a instanceof Combination vector && (op == Op.MULTIPLY || op == Op.DIVIDE)) {
            if (op == Op.MULTIPLY && b instanceof Combination) {
                throw right.place()
                        .error("two vectors cannot be multiplied; for their inner product write dot(%s, %s)"
                                .formatted(shown(left, "…"), shown(right, "…")));
            }
            Node factor = number(right, b);
            return Algebra.map(vector, coefficient -> graph.apply(op, coefficient, factor));
        }
        Node first = number(left, a);
        if (op == Op.MULTIPLY && b instanceof Combination vector) {
            return Algebra.map(vector, coefficient -> graph.multiply(first, coefficient));
        }
        return new Scalar(graph.apply(op, first, number(right, b)));
    }

    private Value sum(Op op, Value a, Expression right, Value b) {
        if (a instanceof Scalar x && b instanceof Scalar y) {
            return new Scalar(graph.apply(op, x.node(), y.node()));
        }
        if (a instanceof Combination x && b instanceof Combination y) {
            return algebra.join(x, y, (p, q) -> graph.apply(op, p, q));
        }
        throw right.place()
                .error(
                        b instanceof Scalar
                                ? subject(right) + " is a number, but the terms before it are vectors; multiply it by"
                                        + " one, such as d"
                                : subject(right) + " is a vector, but the terms before it are numbers; make it one with"
                                        + " dot or norm");
    }

    private static String subject(Expression expression) {
        return shown(expression, "this");
    }

    private static String shown(Expression expression, String unlessAName) {
        return expression instanceof Expression.Name name ? name.name() : unlessAName;
    }
}
