package org.talweg.formula.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.talweg.catalog.Suggestions;
import org.talweg.formula.syntax.Expression.Apply;
import org.talweg.formula.syntax.Expression.Call;
import org.talweg.formula.syntax.Expression.Chain;
import org.talweg.formula.syntax.Expression.Index;
import org.talweg.formula.syntax.Expression.Literal;
import org.talweg.formula.syntax.Expression.Name;
import org.talweg.formula.syntax.Expression.Reduction;
import org.talweg.formula.syntax.Expression.Subscript;

/** Reads a formula by recursive descent. Every mistake is a {@link FormulaException}. */
public final class Parser {
    /** The most characters in a formula. */
    public static final int LONGEST = 250_000;

    /** The most brackets, signs, powers and conditionals inside one another. */
    public static final int DEEPEST = 100;

    /** The binary operators, from the loosest to the tightest. */
    private static final List<Map<String, Op>> LEVELS = List.of(
            Map.of(".eqv.", Op.EQUAL, ".neqv.", Op.UNEQUAL),
            Map.of("or", Op.OR),
            Map.of("and", Op.AND),
            Map.of(
                    "<",
                    Op.LESS,
                    "<=",
                    Op.AT_MOST,
                    ">",
                    Op.GREATER,
                    ">=",
                    Op.AT_LEAST,
                    "==",
                    Op.EQUAL,
                    "!=",
                    Op.UNEQUAL),
            Map.of("+", Op.ADD, "-", Op.SUBTRACT),
            Map.of("*", Op.MULTIPLY, "/", Op.DIVIDE));

    private static final int COMPARISONS = 3;
    private static final int SUMS = 4;
    private static final Set<String> REDUCTIONS = Set.of("sum", "prod", "product");

    private final Dialect dialect;
    private final Map<String, Integer> declared;
    private final List<Token> tokens;
    private final Deque<String> indices = new ArrayDeque<>();
    private int next;
    private int depth;

    private Parser(String text, Dialect dialect, Map<String, Integer> declared) {
        if (text.length() > LONGEST) {
            throw new Place(text, LONGEST)
                    .error("a formula may have " + LONGEST + " characters; shorten it with sum(i = 1..n, …)");
        }
        this.dialect = dialect;
        this.declared = declared;
        tokens = Lexer.tokens(text);
    }

    /** Reads an expression. */
    public static Expression parse(String text) {
        return parse(text, Map.of());
    }

    /** Reads an expression that may also call the given functions, each with its number of arguments. */
    public static Expression parse(String text, Map<String, Integer> functions) {
        return new Parser(text, Dialect.FORMULA, functions).rest();
    }

    /** Reads a Fortran 77 expression, whose names come out in upper case. Places count without the blanks. */
    public static Expression parseFortran(String text, Map<String, Integer> functions) {
        return new Parser(text.replaceAll("\\s", "").toUpperCase(Locale.ROOT), Dialect.FORTRAN, functions).rest();
    }

    /** Reads {@code left = right}, or a right side alone. */
    public static Equation parseEquation(String text) {
        Parser parser = new Parser(text, Dialect.FORMULA, Map.of());
        Expression first = parser.conditional();
        if (parser.accept("=")) {
            return new Equation(Optional.of(first), parser.rest());
        }
        parser.expectEnd();
        return new Equation(Optional.empty(), first);
    }

    private Expression rest() {
        Expression expression = conditional();
        expectEnd();
        return expression;
    }

    private Expression conditional() {
        Expression condition = binary(0);
        if (!accept("?")) {
            return condition;
        }
        Expression then = nested(this::conditional);
        expect(":", "write condition ? a : b");
        return new Apply(condition.place(), Op.SELECT, List.of(condition, then, nested(this::conditional)));
    }

    private Expression binary(int level) {
        if (level == LEVELS.size()) {
            return signed();
        }
        Place place = peek().place();
        if (level == COMPARISONS && accept("not")) {
            return new Apply(place, Op.NOT, List.of(nested(() -> binary(COMPARISONS))));
        }
        List<Expression> operands = new ArrayList<>(List.of(binary(level + 1)));
        List<Op> operators = new ArrayList<>();
        while (peek().kind() == Token.Kind.SYMBOL && LEVELS.get(level).containsKey(peek().text())) {
            if (level == COMPARISONS && !operators.isEmpty()) {
                throw peek().place().error("comparisons cannot be chained; write a < b and b < c");
            }
            operators.add(LEVELS.get(level).get(take().text()));
            operands.add(binary(level + 1));
        }
        return operators.isEmpty() ? operands.get(0) : new Chain(place, List.copyOf(operators), List.copyOf(operands));
    }

    /** −x² is −(x²), 2^−x is 2^(−x), and a^b^c is a^(b^c). */
    private Expression signed() {
        Place place = peek().place();
        if (accept("-")) {
            return new Apply(place, Op.NEGATE, List.of(nested(this::signed)));
        }
        if (accept("+")) {
            return nested(this::signed);
        }
        Expression base = primary();
        return accept("^") ? new Apply(place, Op.POW, List.of(base, nested(this::signed))) : base;
    }

    private Expression primary() {
        Token token = take();
        if (token.kind() == Token.Kind.NUMBER) {
            double value = Double.parseDouble(token.text());
            if (Double.isInfinite(value)) {
                throw token.place().error("this number is too large; the largest is about 1.8e308");
            }
            return new Literal(token.place(), value, token.text().chars().allMatch(Character::isDigit));
        }
        if (token.kind() == Token.Kind.NAME) {
            return peek().opens() ? applied(token) : name(token);
        }
        if (token.opens()) {
            Expression inner = nested(this::conditional);
            close(token);
            return inner;
        }
        if (token.is(".true.") || token.is(".false.")) {
            return new Literal(token.place(), token.is(".true.") ? 1 : 0, false);
        }
        throw token.place()
                .error(
                        tokens.size() == 1
                                ? "the formula is empty; write one such as (x - 1)^2"
                                : "expected a number, a name or an opening bracket"
                                        + (next > 1
                                                ? " after '"
                                                        + tokens.get(next - 2).text() + "'"
                                                : ""));
    }

    private Expression name(Token token) {
        String name = token.text();
        Place place = token.place();
        if (indices.contains(name)) {
            return new Index(place, name);
        }
        if (dialect == Dialect.FORMULA && (dialect.functions().containsKey(name) || REDUCTIONS.contains(name))) {
            throw place.error(name + " is a function and needs brackets, as in " + name + "(…) or " + name + "(…)^2");
        }
        for (String index : indices) {
            if (("x" + index).equals(name) || name.length() > index.length() + 1 && name.endsWith("_" + index)) {
                String stem = name.substring(0, Math.max(1, name.length() - index.length() - 1));
                throw place.error("an index goes in brackets; write " + stem + "[" + index + "]");
            }
        }
        Optional<Double> constant = dialect.constant(name);
        return constant.isPresent() ? new Literal(place, constant.get(), false) : new Name(place, name);
    }

    /** A name before a bracket. */
    private Expression applied(Token token) {
        String name = token.text();
        String lowerCase = name.toLowerCase(Locale.ROOT);
        Token open = take();
        if (dialect == Dialect.FORMULA && REDUCTIONS.contains(lowerCase)) {
            return nested(() -> reduction(token, open));
        }
        List<Expression> arguments = new ArrayList<>();
        do {
            arguments.add(nested(this::conditional));
        } while (accept(","));
        close(open);
        if (declared.containsKey(name)) {
            return new Call(token.place(), name, counted(token, arguments, declared.get(name)));
        }
        if (!dialect.functions().containsKey(lowerCase)) {
            return subscript(token, open, arguments);
        }
        Op op = dialect.functions().get(lowerCase);
        if ((op == Op.MIN || op == Op.MAX) && arguments.size() > 2) {
            return new Chain(token.place(), Collections.nCopies(arguments.size() - 1, op), List.copyOf(arguments));
        }
        return new Apply(token.place(), op, counted(token, arguments, op.arity()));
    }

    private static List<Expression> counted(Token function, List<Expression> arguments, int count) {
        if (arguments.size() != count) {
            throw function.place()
                    .error("%s takes %s, not %s"
                            .formatted(
                                    function.text(),
                                    count == 1 ? "1 argument" : count + " arguments",
                                    arguments.size()));
        }
        return List.copyOf(arguments);
    }

    /** x[i], or x(i) if the name is one letter: sqr(2) is more likely a misspelt function. */
    private Expression subscript(Token token, Token open, List<Expression> arguments) {
        String name = token.text();
        boolean letter = name.length() == 1;
        boolean indexLike = arguments.stream()
                .flatMap(argument -> argument.names().stream())
                .allMatch("n"::equals);
        if (dialect == Dialect.FORMULA && (open.is("[") ? letter || indexLike : letter && indexLike)) {
            if (arguments.size() > 1) {
                throw arguments.get(1).place().error("a variable has one index; write " + name + "[3*(i-1) + j], say");
            }
            return new Subscript(token.place(), name, arguments.get(0));
        }
        if (letter && peek().is("=")) {
            throw token.place().error("leave out '" + name + "(…) =', and write the right side alone");
        }
        Set<String> known = new TreeSet<>(dialect.functions().keySet());
        known.addAll(declared.keySet());
        if (dialect == Dialect.FORMULA) {
            known.addAll(REDUCTIONS);
        }
        throw token.place()
                .error(
                        letter || dialect.constant(name).isPresent()
                                ? name + " is not a function; for a product, write " + name + "*(…)"
                                : Suggestions.unknown("function", name, known));
    }

    private Expression reduction(Token function, Token open) {
        String usage = "write " + function.text() + "(i = 1..n, x[i]^2)";
        Token index = take();
        if (index.kind() != Token.Kind.NAME || !accept("=")) {
            throw index.place().error("expected an index and its range; " + usage);
        }
        if (indices.contains(index.text()) || "n".equals(index.text())) {
            throw index.place().error("the name " + index.text() + " is in use; give this index another");
        }
        Expression first = binary(SUMS);
        if (!accept(":")) {
            expect("..", usage);
        }
        Expression last = binary(SUMS);
        expect(",", usage);
        indices.push(index.text());
        Expression body = conditional();
        indices.pop();
        close(open);
        return new Reduction(
                function.place(), !function.text().equalsIgnoreCase("sum"), index.text(), first, last, body);
    }

    private Expression nested(Supplier<Expression> part) {
        if (++depth > DEEPEST) {
            throw peek().place().error("a formula may be nested " + DEEPEST + " deep; use fewer brackets");
        }
        Expression expression = part.get();
        depth--;
        return expression;
    }

    private void close(Token open) {
        String closing = open.is("(") ? ")" : "]";
        if (peek().kind() == Token.Kind.END) {
            throw open.place().error("this bracket is never closed; add '" + closing + "'");
        }
        if (!accept(closing)) {
            throw peek().closes()
                    ? peek().place().error("expected '" + closing + "' to close the bracket in " + open.place())
                    : unexpected("for a comparison, write ==");
        }
    }

    private void expectEnd() {
        if (peek().kind() != Token.Kind.END) {
            throw unexpected("write the right side alone, or == for a comparison");
        }
    }

    /** The error for a token that follows a complete expression. */
    private FormulaException unexpected(String adviceOnEquals) {
        Token token = peek();
        if (token.kind() != Token.Kind.SYMBOL || token.opens()) {
            return token.place()
                    .error("an operator is missing; for a product, write "
                            + tokens.get(next - 1).text() + "*" + token.text());
        }
        String advice = switch (token.text()) {
            case ")", "]" -> "no bracket is open, so remove it or add its partner";
            case "," -> "decimals take a point, as in 1.5";
            case "=" -> adviceOnEquals;
            case "not" -> "'not' and '!' go before a condition; for a factorial, write prod(i = 1..5, i)";
            default -> "expected an operator such as + or *";
        };
        return token.place().error("unexpected '" + token.text() + "'; " + advice);
    }

    private void expect(String symbol, String advice) {
        if (!accept(symbol)) {
            throw peek().place().error("expected '" + symbol + "'; " + advice);
        }
    }

    private boolean accept(String symbol) {
        boolean found = peek().is(symbol);
        if (found) {
            next++;
        }
        return found;
    }

    private Token peek() {
        return tokens.get(Math.min(next, tokens.size() - 1));
    }

    private Token take() {
        Token token = peek();
        next++;
        return token;
    }
}
