package org.talweg.formula.graph;

import java.util.List;
import org.talweg.formula.syntax.Op;

/** The derivative of each operation by each of its operands. */
final class Partials {
    private final Graph graph;
    private final Node zero;
    private final Node one;

    Partials(Graph graph) {
        this.graph = graph;
        zero = graph.constant(0);
        one = graph.constant(1);
    }

    Node of(Node node, int operand) {
        if (node.op().isLogical()) {
            return zero;
        }
        if (node.op() == Op.SELECT) {
            Node otherwise = graph.apply(Op.NOT, node.operand(0));
            return List.of(zero, graph.apply(Op.NOT, otherwise), otherwise).get(operand);
        }
        if (node.op().arity() == 1) {
            return unary(node, node.operand(0));
        }
        return operand == 0
                ? byFirst(node, node.operand(0), node.operand(1))
                : bySecond(node, node.operand(0), node.operand(1));
    }

    private Node unary(Node y, Node a) {
        return switch (y.op()) {
            case SIGNUM, FLOOR, CEIL, ROUND, TRUNCATE -> zero;
            case NEGATE -> graph.constant(-1);
            case SQUARE -> times(2, a);
            case ABS -> graph.apply(Op.SIGNUM, a);
            case SQRT -> inverse(times(2, y));
            case CBRT -> inverse(times(3, square(y)));
            case EXP, EXPM1 -> graph.apply(Op.EXP, a);
            case LOG -> inverse(a);
            case LOG2 -> inverse(times(StrictMath.log(2), a));
            case LOG10 -> inverse(times(StrictMath.log(10), a));
            case LOG1P -> inverse(graph.add(one, a));
            case SIN -> graph.apply(Op.COS, a);
            case COS -> graph.negate(graph.apply(Op.SIN, a));
            case TAN -> graph.add(one, square(y));
            case ASIN -> inverse(graph.apply(Op.SQRT, oneMinusSquare(a)));
            case ACOS -> graph.negate(inverse(graph.apply(Op.SQRT, oneMinusSquare(a))));
            case ATAN -> inverse(graph.add(one, square(a)));
            case SINH -> graph.apply(Op.COSH, a);
            case COSH -> graph.apply(Op.SINH, a);
            case TANH -> squaredSech(a);
            case ASINH -> inverse(graph.apply(Op.HYPOT, one, a));
            case ACOSH -> inverse(graph.apply(Op.SINH, y));
            case ATANH -> inverse(oneMinusSquare(a));
            default -> throw new IllegalArgumentException(y.op().name());
        };
    }

    private Node byFirst(Node y, Node a, Node b) {
        return switch (y.op()) {
            case ADD, SUBTRACT, MOD, REMAINDER -> one;
            case MULTIPLY, ABSORB -> b;
            case DIVIDE -> inverse(b);
            case POW -> graph.apply(Op.ABSORB, b, graph.apply(Op.POW, a, graph.subtract(b, one)));
            case MIN -> graph.apply(Op.AT_MOST, a, b);
            case MAX -> graph.apply(Op.AT_LEAST, a, b);
            case WITH_SIGN -> graph.multiply(graph.apply(Op.SIGNUM, a), graph.apply(Op.WITH_SIGN, one, b));
            case HYPOT -> graph.divide(a, y);
            case ATAN2 -> graph.divide(b, graph.add(square(a), square(b)));
            default -> throw new IllegalArgumentException(y.op().name());
        };
    }

    private Node bySecond(Node y, Node a, Node b) {
        return switch (y.op()) {
            case ADD -> one;
            case SUBTRACT -> graph.constant(-1);
            case MULTIPLY, ABSORB -> a;
            case DIVIDE -> graph.negate(graph.divide(y, b));
            case POW -> graph.apply(Op.ABSORB, y, graph.apply(Op.LOG, a));
            case MIN -> graph.apply(Op.GREATER, a, b);
            case MAX -> graph.apply(Op.LESS, a, b);
            case MOD, REMAINDER -> graph.apply(Op.ROUND, graph.divide(graph.subtract(y, a), b));
            case WITH_SIGN -> zero;
            case HYPOT -> graph.divide(b, y);
            case ATAN2 -> graph.negate(graph.divide(a, graph.add(square(a), square(b))));
            default -> throw new IllegalArgumentException(y.op().name());
        };
    }

    /** 4e/(1 + e)² with e = exp(−2|a|): 1 − tanh² cancels, and 1/cosh² overflows. */
    private Node squaredSech(Node a) {
        Node e = graph.apply(Op.EXP, times(-2, graph.apply(Op.ABS, a)));
        Node far = graph.divide(times(4, e), square(graph.add(one, e)));
        Node isNear = graph.apply(Op.LESS, graph.apply(Op.ABS, a), one);
        return graph.select(isNear, oneMinusSquare(graph.apply(Op.TANH, a)), far);
    }

    private Node oneMinusSquare(Node a) {
        return graph.multiply(graph.subtract(one, a), graph.add(one, a));
    }

    private Node times(double factor, Node a) {
        return graph.multiply(graph.constant(factor), a);
    }

    private Node square(Node a) {
        return graph.apply(Op.SQUARE, a);
    }

    private Node inverse(Node a) {
        return graph.divide(one, a);
    }
}
