package org.talweg.formula.syntax;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNull;

/** A formula as it was written. The parser bounds the depth of the tree, so it is safe to recurse. */
public sealed interface Expression {
    /** Where it starts in the text. */
    Place place();

    /** Its direct parts, from left to right. */
    default List<Expression> children() {
        return List.of();
    }

    /** It and all its parts, from left to right. */
    default List<Expression> parts() {
        List<Expression> parts = new ArrayList<>();
        collect(this, parts);
        return parts;
    }

    /** The names that it leaves open, in order of appearance. {@code b[1]} counts as {@code b1}. */
    default List<String> names() {
        Set<String> names = new LinkedHashSet<>();
        for (Expression part : parts()) {
            if (part instanceof Name name) {
                names.add(name.name());
            } else if (part instanceof Subscript subscript) {
                subscript.asName().ifPresent(name -> names.add(name.name()));
            }
        }
        return List.copyOf(names);
    }

    private static void collect(Expression expression, List<Expression> parts) {
        parts.add(expression);
        for (Expression child : expression.children()) {
            collect(child, parts);
        }
    }

    /** A number or a built-in constant. It is {@code whole} if it was written with digits alone. */
    record Literal(@NonNull Place place, double value, boolean whole) implements Expression {}

    /** A variable or parameter. */
    record Name(@NonNull Place place, String name) implements Expression {}

    /** The index of an enclosing {@link Reduction}. */
    record Index(@NonNull Place place, String name) implements Expression {}

    /** {@code x[index]}. */
    record Subscript(@NonNull Place place, String name, Expression index) implements Expression {
        @Override
        public List<Expression> children() {
            return List.of(index);
        }

        /** {@code b1} for {@code b[1]}; nothing if the index is not a plain number. */
        public Optional<Name> asName() {
            return index instanceof Literal number && number.whole()
                    ? Optional.of(new Name(place, name + (long) number.value()))
                    : Optional.empty();
        }
    }

    /** A built-in function, a sign, a power or a conditional. */
    record Apply(@NonNull Place place, Op op, @NonNull List<Expression> children) implements Expression {}

    /** Operands joined from left to right, with one operator between each two. A long sum is wide, not deep. */
    record Chain(
            @NonNull Place place,
            List<Op> operators,
            @NonNull List<Expression> children) implements Expression {}

    /** A function that the parser's caller declared. */
    record Call(@NonNull Place place, String name, @NonNull List<Expression> children) implements Expression {}

    /** The sum or product of {@code body} as {@code index} goes from {@code first} to {@code last}. */
    record Reduction(
            @NonNull Place place, boolean product, String index, Expression first, Expression last, Expression body)
            implements Expression {
        @Override
        public List<Expression> children() {
            return List.of(first, last, body);
        }
    }
}
