package org.talweg.formula;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.talweg.formula.syntax.Expression;
import org.talweg.formula.syntax.Op;
import org.talweg.formula.syntax.Place;

/** The variables of a formula as its text shows them: plain names, and families such as x[i] or x1, x2, …. */
final class Variables {
    private static final Pattern NUMBERED = Pattern.compile("(\\D++)(\\d{1,9})");
    private static final String SIZE = "n";

    /** A plain variable, or a family. */
    record Key(String name, boolean indexed) {}

    private final Set<String> subscripted = new HashSet<>();
    private final Set<String> indices = new HashSet<>();
    private final Set<Key> order = new LinkedHashSet<>();

    /** The families with an index that is not a plain number. */
    private final Set<Key> ranging = new HashSet<>();

    /** The plain numbers that are indices of each family. */
    private final Map<Key, DoubleSummaryStatistics> numbers = new HashMap<>();

    private final Optional<Place> size;

    Variables(Expression formula) {
        List<Expression> parts = formula.parts();
        parts.forEach(this::notice);
        Optional<Place> n = parts.stream()
                .filter(part -> part instanceof Expression.Name name && SIZE.equals(name.name()))
                .map(Expression::place)
                .findFirst();
        size = n.filter(place -> !ranging.isEmpty());
        for (Expression part : parts) {
            if (part instanceof Expression.Subscript subscript) {
                add(subscript);
            } else if (part instanceof Expression.Name name && !isSize(name)) {
                asSubscript(name).ifPresentOrElse(this::add, () -> add(name));
            }
        }
    }

    /** The variables in the order of their first appearance. */
    List<Key> keys() {
        return List.copyOf(order);
    }

    /** Whether a name stands for the length of the families. In a formula with none that ranges, n is a variable. */
    boolean isSize(Expression.Name name) {
        return size.isPresent() && SIZE.equals(name.name());
    }

    /** Whether a family has n members. */
    boolean scales(Key key) {
        return size.isPresent() && ranging.contains(key);
    }

    /** x[2] for x2 and x_2; likewise for any other name that also appears with brackets. */
    Optional<Expression.Subscript> asSubscript(Expression.Name name) {
        Matcher numbered = NUMBERED.matcher(name.name());
        if (!numbered.matches()) {
            return Optional.empty();
        }
        String family = numbered.group(1).replaceFirst("_$", "");
        Expression index = new Expression.Literal(name.place(), Integer.parseInt(numbered.group(2)), true);
        return Optional.of(new Expression.Subscript(name.place(), family, index))
                .filter(subscript -> "x".equals(family) || subscripted.contains(family));
    }

    /** The n with which the formula has that many variables; 0 if it does not use n. */
    int sizeFor(OptionalInt dimension) {
        if (size.isEmpty()) {
            return 0;
        }
        int total = dimension.orElseThrow(
                () -> size.get().error("the formula needs a size; give one with --n, or as the size of the problem"));
        long fixed = order.stream()
                .filter(key -> !scales(key))
                .mapToLong(this::fixedLength)
                .sum();
        int families = ranging.size();
        if (total <= fixed || (total - fixed) % families != 0) {
            throw size.get()
                    .error("the formula has %sn%s variables, which cannot be %s"
                            .formatted(families > 1 ? families : "", fixed > 0 ? " + " + fixed : "", total));
        }
        return (int) (total - fixed) / families;
    }

    private long fixedLength(Key key) {
        return key.indexed()
                ? (int) numbers.get(key).getMax() + (numbers.get(key).getMin() == 0 ? 1L : 0L)
                : 1;
    }

    private void notice(Expression part) {
        if (part instanceof Expression.Subscript subscript) {
            subscripted.add(subscript.name());
            if (!(subscript.index() instanceof Expression.Literal)) {
                ranging.add(new Key(subscript.name(), true));
            }
        } else if (part instanceof Expression.Reduction reduction) {
            indices.add(reduction.index());
        } else if (part instanceof Expression.Apply power
                && power.op() == Op.POW
                && power.children().get(0) instanceof Expression.Name base
                && "e".equalsIgnoreCase(base.name())
                && !(power.children().get(1) instanceof Expression.Literal)) {
            throw base.place().error(base.name() + " is not built in; write exp(x) for e^x, or rename the variable");
        }
    }

    private void add(Expression.Subscript subscript) {
        Key key = new Key(subscript.name(), true);
        order.add(key);
        if (subscript.index() instanceof Expression.Literal number) {
            numbers.computeIfAbsent(key, absent -> new DoubleSummaryStatistics())
                    .accept(number.value());
        }
    }

    private void add(Expression.Name name) {
        if (subscripted.contains(name.name())) {
            throw name.place().error(name.name() + " has an index elsewhere; write " + name.name() + "[1], say");
        }
        if (indices.contains(name.name())) {
            throw name.place()
                    .error("the index " + name.name() + " is used outside its sum or product; check the brackets");
        }
        order.add(new Key(name.name(), false));
    }
}
