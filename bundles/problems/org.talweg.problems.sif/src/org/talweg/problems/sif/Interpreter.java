package org.talweg.problems.sif;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Predicate;
import org.talweg.catalog.Suggestions;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import org.talweg.core.run.Footprint;

/** Carries out the parameter cards and loops of a data part, and hands on the other cards. */
final class Interpreter {
    /** The most cards that are carried out for one problem, so that no file runs without end. */
    static final long MOST_STEPS = 100_000_000;

    private static final Map<String, DoubleUnaryOperator> FUNCTIONS = new TreeMap<>(Map.ofEntries(
            Map.entry("ABS", Math::abs),
            Map.entry("SQRT", Math::sqrt),
            Map.entry("EXP", StrictMath::exp),
            Map.entry("LOG", StrictMath::log),
            Map.entry("LOG10", StrictMath::log10),
            Map.entry("SIN", StrictMath::sin),
            Map.entry("COS", StrictMath::cos),
            Map.entry("TAN", StrictMath::tan),
            Map.entry("ARCSIN", StrictMath::asin),
            Map.entry("ARCCOS", StrictMath::acos),
            Map.entry("ARCTAN", StrictMath::atan),
            Map.entry("HYPSIN", StrictMath::sinh),
            Map.entry("HYPCOS", StrictMath::cosh),
            Map.entry("HYPTAN", StrictMath::tanh)));

    /** An upper bound on the memory for what one card declares, including its name. */
    private static final int BYTES_PER_ITEM = 160;

    private final Map<String, Double> settings;
    private final Map<String, Double> integers = new HashMap<>();
    private final Map<String, Double> reals = new HashMap<>();
    private final long itemLimit = mostItems();
    private long steps;
    private long items;

    /** The settings replace the values of settable cards. */
    Interpreter(Map<String, Double> settings) {
        this.settings = settings;
    }

    /** The largest n that the limits allow, if three cards declare and use each variable. */
    static long mostVariables() {
        return Math.min(MOST_STEPS, mostItems()) / 3;
    }

    private static long mostItems() {
        return (long) (Footprint.availableBytes() / BYTES_PER_ITEM);
    }

    /** Passes the data cards to {@code take} until it returns false. Returns whether all were passed. */
    boolean run(List<Statement> statements, Predicate<Statement> take) {
        for (Statement statement : statements) {
            Card card = statement.card();
            if (++steps > MOST_STEPS) {
                throw tooLong(card);
            }
            if (items + reals.size() > itemLimit) {
                throw card.error("the problem is too large for the memory that Java has");
            }
            if (statement.isLoop()) {
                if (!repeat(statement, take)) {
                    return false;
                }
            } else if (isAssignment(card.code())) {
                assign(card);
            } else if (take.test(statement)) {
                items++;
            } else {
                return false;
            }
        }
        return true;
    }

    private boolean repeat(Statement loop, Predicate<Statement> take) {
        Card card = loop.card();
        long first = integer(card, card.third());
        long last = integer(card, card.fifth());
        long step = loop.step().map(given -> integer(given, given.third())).orElse(1L);
        if (step == 0) {
            throw card.error("the step of this loop is 0");
        }
        long trips = Math.max(0, Math.floorDiv(last - first, step) + 1);
        steps += trips;
        if (steps + trips * loop.body().size() > MOST_STEPS) {
            throw tooLong(card);
        }
        for (long trip = 0; trip < trips; trip++) {
            integers.put(card.second(), (double) (first + trip * step));
            if (!run(loop.body(), take)) {
                return false;
            }
        }
        return true;
    }

    private static InputException tooLong(Card card) {
        return card.error(
                "the problem is too large: its loops come to more than " + Numbers.exact(MOST_STEPS) + " cards");
    }

    private static boolean isAssignment(String code) {
        if (code.length() != 2 || "IRA".indexOf(code.charAt(0)) < 0) {
            return false;
        }
        return (code.charAt(0) == 'I' ? "EASMD=+-*/R" : "EASMD=+-*/IF(").indexOf(code.charAt(1)) >= 0;
    }

    private void assign(Card card) {
        boolean set = !settings.isEmpty() && Preamble.isSettable(card) && settings.containsKey(card.second());
        double value = set ? settings.get(card.second()) : result(card);
        if (card.code().charAt(0) != 'I') {
            reals.put(name(card, card.second()), value);
        } else if (Math.abs(value) <= Integer.MAX_VALUE) {
            // A double holds any int exactly, and truncating a quotient of two gives their integer division.
            integers.put(card.second(), (double) (int) value);
        } else {
            throw card.error("the integer " + card.second() + " overflows, or is divided by zero");
        }
    }

    private double result(Card card) {
        return switch (card.code().charAt(1)) {
            case 'E' -> literal(card);
            case 'A' -> operand(card, card.third()) + literal(card);
            case 'S' -> literal(card) - operand(card, card.third());
            case 'M' -> operand(card, card.third()) * literal(card);
            case 'D' -> literal(card) / operand(card, card.third());
            case '+' -> operand(card, card.third()) + operand(card, card.fifth());
            case '-' -> operand(card, card.third()) - operand(card, card.fifth());
            case '*' -> operand(card, card.third()) * operand(card, card.fifth());
            case '/' -> operand(card, card.third()) / operand(card, card.fifth());
            case 'R' -> real(card, card.third());
            case 'I' -> integer(card, card.third());
            case 'F' -> function(card).applyAsDouble(literal(card));
            case '(' -> function(card).applyAsDouble(real(card, card.fifth()));
            default -> operand(card, card.third());
        };
    }

    private static double literal(Card card) {
        double value = card.number(card.fourth(), 0);
        if (card.code().charAt(0) == 'I' && value != Math.rint(value)) {
            throw card.error("'" + card.fourth().text() + "' is not a whole number");
        }
        return value;
    }

    private static DoubleUnaryOperator function(Card card) {
        return Optional.ofNullable(FUNCTIONS.get(card.third().toUpperCase(Locale.ROOT)))
                .orElseThrow(() -> card.error(Suggestions.unknown("function", card.third(), FUNCTIONS.keySet())));
    }

    private double operand(Card card, String field) {
        return card.code().charAt(0) == 'I' ? integer(card, field) : real(card, field);
    }

    private long integer(Card card, String name) {
        Double value = integers.get(name);
        if (value != null) {
            return value.longValue();
        }
        if (name.matches("-?\\d{1,9}")) {
            return Long.parseLong(name);
        }
        throw card.error("the integer parameter '" + name + "' has no value");
    }

    private double real(Card card, String field) {
        String name = name(card, field);
        Double value = reals.get(name);
        if (value == null) {
            throw card.error("the real parameter '" + name + "' has no value");
        }
        return value;
    }

    /** The name in a field. On a card that allows indices, X(I,J) with I = 3 and J = 4 is X3,4. */
    String name(Card card, String field) {
        int open = field.indexOf('(');
        if (open < 0 || !card.isIndexed()) {
            return field;
        }
        int close = field.indexOf(')', open);
        if (close < 0) {
            throw card.error("the name '" + field + "' lacks its closing bracket; a name has ten columns");
        }
        StringBuilder name = new StringBuilder().append(field, 0, open);
        for (int from = open + 1; from < close; ) {
            int comma = field.indexOf(',', from);
            int to = comma < 0 || comma > close ? close : comma;
            String index = field.substring(from, to).strip();
            if (!index.isEmpty()) {
                name.append(name.length() > open ? "," : "").append(integer(card, index));
            }
            from = to + 1;
        }
        return name.toString();
    }

    /** Hands on the card's pairs of name and value: none, one or two. */
    void pairs(Card card, double ifBlank, ObjDoubleConsumer<String> take) {
        if (card.third().isEmpty()) {
            return;
        }
        take.accept(name(card, card.third()), value(card, ifBlank));
        if (!card.takesParameter() && !card.fifth().isEmpty()) {
            take.accept(name(card, card.fifth()), card.number(card.sixth(), ifBlank));
        }
    }

    /** The value that goes with F3. */
    double value(Card card, double ifBlank) {
        if (!card.takesParameter() || card.fifth().isEmpty()) {
            return card.number(card.fourth(), ifBlank);
        }
        double value = real(card, card.fifth());
        if (!Double.isFinite(value)) {
            throw card.error("the real parameter '" + name(card, card.fifth()) + "' is " + value);
        }
        return value;
    }
}
