package org.talweg.formula.graph;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.talweg.formula.syntax.Expression;
import org.talweg.formula.syntax.Op;
import org.talweg.formula.syntax.Parser;

/** Carries out Fortran 77 assignments on nodes, with its integer arithmetic. Letter case and blanks do not matter. */
public final class FortranBlock {
    private static final Set<String> TO_INTEGER = Set.of("INT", "IFIX", "IDINT", "NINT", "IDNINT");
    private static final Set<String> TO_REAL =
            Set.of("AINT", "DINT", "ANINT", "DNINT", "DBLE", "REAL", "FLOAT", "DFLOAT", "SNGL");
    private static final Set<String> DIFFERENCES = Set.of("DIM", "IDIM", "DDIM");

    /** The functions whose result is an integer if all their arguments are. */
    private static final Set<Op> GENERIC =
            EnumSet.of(Op.NEGATE, Op.POW, Op.ABS, Op.MIN, Op.MAX, Op.REMAINDER, Op.WITH_SIGN);

    private static final Map<String, Integer> FUNCTIONS = functions();

    private final Graph graph;
    private final Map<String, Node> values = new HashMap<>();
    private final Set<String> integers = new HashSet<>();

    /** Creates a block in which no name has a value. */
    public FortranBlock(Graph graph) {
        this.graph = graph;
    }

    /** A block that starts with the names of this one, and goes on separately. */
    public FortranBlock copy() {
        FortranBlock copy = new FortranBlock(graph);
        copy.values.putAll(values);
        copy.integers.addAll(integers);
        return copy;
    }

    /** Makes a name an integer. All others are real or logical. */
    public void declareInteger(String name) {
        integers.add(key(name));
    }

    /** Gives a name a value, which is truncated if the name is an integer. */
    public void define(String name, Node value) {
        values.put(key(name), integers.contains(key(name)) ? graph.apply(Op.TRUNCATE, value) : value);
    }

    /** {@code name = expression}. */
    public void assign(String name, String expression) {
        define(name, evaluate(expression));
    }

    /** Assigns only if the condition has the wanted value. Otherwise a name that had no value yet is 0. */
    public void assignIf(String condition, boolean wanted, String name, String expression) {
        Node holds = evaluate(condition);
        Node value = evaluate(expression);
        Node old = values.getOrDefault(key(name), graph.constant(0));
        define(name, wanted ? graph.select(holds, value, old) : graph.select(holds, old, value));
    }

    /** The value of an expression after the assignments so far. */
    public Node evaluate(String expression) {
        return new Typed().translate(Parser.parseFortran(expression, FUNCTIONS));
    }

    private boolean isInteger(Expression expression) {
        return switch (expression) {
            case Expression.Literal literal -> literal.whole();
            case Expression.Name name -> integers.contains(name.name());
            case Expression.Apply apply -> GENERIC.contains(apply.op()) && hasIntegerParts(apply);
            case Expression.Call call ->
                TO_INTEGER.contains(call.name()) || DIFFERENCES.contains(call.name()) && hasIntegerParts(call);
            default -> hasIntegerParts(expression);
        };
    }

    private boolean hasIntegerParts(Expression expression) {
        for (Expression child : expression.children()) {
            if (!isInteger(child)) {
                return false;
            }
        }
        return true;
    }

    private static String key(String name) {
        return name.replace(" ", "").toUpperCase(Locale.ROOT);
    }

    private static Map<String, Integer> functions() {
        Map<String, Integer> arities = new HashMap<>();
        TO_INTEGER.forEach(name -> arities.put(name, 1));
        TO_REAL.forEach(name -> arities.put(name, 1));
        DIFFERENCES.forEach(name -> arities.put(name, 2));
        return arities;
    }

    /** Truncates the quotients and powers of integers. */
    private final class Typed extends Translator {
        Typed() {
            super(FortranBlock.this.graph, values);
        }

        @Override
        protected Node apply(Expression.Apply apply) {
            Node result = super.apply(apply);
            return apply.op() == Op.POW && isInteger(apply) ? graph.apply(Op.TRUNCATE, result) : result;
        }

        @Override
        protected Node chain(Expression.Chain chain) {
            Node result = translate(chain.children().get(0));
            boolean integer = isInteger(chain.children().get(0));
            for (int k = 0; k < chain.operators().size(); k++) {
                Op op = chain.operators().get(k);
                Expression operand = chain.children().get(k + 1);
                integer = integer && isInteger(operand);
                result = graph.apply(op, result, translate(operand));
                result = integer && op == Op.DIVIDE ? graph.apply(Op.TRUNCATE, result) : result;
            }
            return result;
        }

        @Override
        protected Node call(Expression.Call call) {
            Node first = translate(call.children().get(0));
            if (DIFFERENCES.contains(call.name())) {
                return graph.apply(
                        Op.MAX, graph.subtract(first, translate(call.children().get(1))), graph.constant(0));
            }
            return switch (call.name()) {
                case "NINT", "IDNINT", "ANINT", "DNINT" -> graph.apply(Op.ROUND, first);
                case "INT", "IFIX", "IDINT", "AINT", "DINT" -> graph.apply(Op.TRUNCATE, first);
                default -> first;
            };
        }
    }
}
