package org.talweg.catalog;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.talweg.core.FileAccess;
import org.talweg.core.InputException;
import org.talweg.core.InputFile;
import org.talweg.core.Numbers;
import org.talweg.core.internal.Wording;

/** A parameter as its extension declares it. Forms, help and validation are all made from this. */
public final class Parameter {
    /** n, 2n, n/2, n+1, 2n-1 and the like. */
    private static final Pattern IN_TERMS_OF_N =
            Pattern.compile("(\\d{1,9})?\\s*n(?:\\s*/\\s*([1-9]\\d{0,8}))?(?:\\s*([+-])\\s*(\\d{1,9}))?");

    /** The kinds of value. */
    public enum Type {
        /** A real number. */
        REAL,
        /** A whole number. */
        INTEGER,
        /** True or false. */
        BOOLEAN,
        /** One of {@link Parameter#choices}. */
        CHOICE,
        /** Any text. */
        TEXT,
        /** A formula over the entry's {@link Entry#terms} and parameters that the user names. */
        FORMULA,
        /** The path of a file, whose content is part of what a run is. */
        FILE
    }

    private final String name;
    private final Type type;
    private final Optional<String> defaultText;
    private final Range range;
    private final List<String> choices;
    private final String meaning;
    private final boolean required;

    Parameter(
            String name,
            Type type,
            Optional<String> defaultText,
            Range range,
            List<String> choices,
            String meaning,
            boolean required) {
        this.name = name;
        this.type = type;
        this.defaultText = defaultText;
        this.range = range;
        this.choices = type == Type.BOOLEAN ? List.of("true", "false") : List.copyOf(choices);
        this.meaning = meaning;
        this.required = required;
    }

    /** A number that may stay unset, as a {@link FileSurvey} finds it. */
    public static Parameter number(String name, boolean whole, String meaning) {
        return new Parameter(
                name, whole ? Type.INTEGER : Type.REAL, Optional.empty(), Range.ALL, List.of(), meaning, false);
    }

    /** A number that the user names, for use in formulas. */
    static Parameter own(String name) {
        return new Parameter(
                name, Type.REAL, Optional.empty(), Range.ALL, List.of(), "A parameter of your formulas.", false);
    }

    /** The name, as written in a {@link Spec}. */
    public String name() {
        return name;
    }

    /** The kind of value. */
    public Type type() {
        return type;
    }

    /** The default as written; none for a parameter that may stay unset. */
    public Optional<String> defaultText() {
        return defaultText;
    }

    /** Whether the user must give a value. */
    public boolean isRequired() {
        return required;
    }

    /** Whether a value is taken whole, so that | within it makes no sweep. */
    public boolean isVerbatim() {
        return type == Type.TEXT || type == Type.FORMULA || type == Type.FILE;
    }

    /** The values of a choice or a boolean; empty for the other types. */
    public List<String> choices() {
        return choices;
    }

    /** What it does, in a sentence. */
    public String meaning() {
        return meaning;
    }

    /** The values allowed, such as "a whole number ≥ 1". */
    public String allowed() {
        return switch (type) {
            case REAL -> "a number" + range.phrase();
            case INTEGER -> "a whole number" + range.phrase();
            case BOOLEAN, CHOICE -> Wording.either(choices);
            case TEXT -> "any text";
            case FORMULA -> "a formula";
            case FILE -> "the path of a file";
        };
    }

    /**
     * Checks a value as far as that can be done without knowing n.
     *
     * @throws InputException if it is not allowed
     */
    public void check(String text) {
        if (!(isNumeric() && IN_TERMS_OF_N.matcher(text.strip()).matches())) {
            valueOf(text, 1);
        }
    }

    /** The Double, Integer, Boolean, String or InputFile that the text stands for, with n variables (0 if unknown). */
    Object valueOf(String text, int n) {
        if (isNumeric()) {
            double number = number(text, n);
            if (type == Type.REAL) {
                return Double.valueOf(number);
            }
            return Integer.valueOf((int) number);
        }
        if (type == Type.TEXT || type == Type.FORMULA) {
            return text;
        }
        if (type == Type.FILE) {
            return InputFile.of(FileAccess.path(text));
        }
        String word = text.strip();
        if (type == Type.BOOLEAN) {
            return switch (word.toLowerCase(Locale.ROOT)) {
                case "true", "1", "yes", "on" -> Boolean.TRUE;
                case "false", "0", "no", "off" -> Boolean.FALSE;
                default -> throw notAllowed("'" + text + "'");
            };
        }
        return choices.stream()
                .filter(word::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new InputException(Suggestions.unknown("value of " + name, word, choices)));
    }

    /** The one way in which a value from {@link #valueOf} is written. */
    String textOf(Object value) {
        if (value instanceof Double real) {
            return Numbers.exact(real).replace("Infinity", "inf");
        }
        return value.equals(Integer.MAX_VALUE) && range.contains(Double.POSITIVE_INFINITY) ? "inf" : value.toString();
    }

    private boolean isNumeric() {
        return type == Type.REAL || type == Type.INTEGER;
    }

    private double number(String text, int n) {
        Matcher linear = IN_TERMS_OF_N.matcher(text.strip());
        double value;
        String shown = "'" + text + "'";
        if (linear.matches() && n > 0) {
            value = inTermsOfN(linear, n);
            shown += " = " + Numbers.exact(value);
        } else {
            try {
                value = Range.number(text);
            } catch (InputException e) {
                throw new InputException(name + " must be " + allowed() + ": " + e.getMessage(), e);
            }
        }
        if (!range.contains(value) || type == Type.INTEGER && value != Math.rint(value)) {
            throw notAllowed(shown);
        }
        if (type == Type.INTEGER && Double.isFinite(value) && Math.abs(value) > Integer.MAX_VALUE) {
            throw new InputException(name + " is too large: " + shown + " is beyond " + Integer.MAX_VALUE);
        }
        return value;
    }

    /** A quotient is rounded down where a whole number is wanted. */
    private double inTermsOfN(Matcher linear, int n) {
        double factor = linear.group(1) == null ? 1 : Double.parseDouble(linear.group(1));
        double share = factor * n / (linear.group(2) == null ? 1 : Double.parseDouble(linear.group(2)));
        double offset = linear.group(3) == null ? 0 : Double.parseDouble(linear.group(3) + linear.group(4));
        return (type == Type.INTEGER ? Math.floor(share) : share) + offset;
    }

    private InputException notAllowed(String shown) {
        return new InputException(name + " must be " + allowed() + ", not " + shown);
    }
}
