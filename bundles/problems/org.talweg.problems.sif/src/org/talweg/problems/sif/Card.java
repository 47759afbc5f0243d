package org.talweg.problems.sif;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;

/**
 * One line of a SIF file, which the format calls a card, cut into its fields. The data part has the fields F1 to F6;
 * the function parts also have F7.
 *
 * @param file the file, for messages
 * @param line the number of the line
 * @param code F1
 * @param second F2, a name
 * @param third F3, a name
 * @param fourth F4, a number
 * @param fifth F5, a name
 * @param sixth F6, a number
 * @param expression F7, which overlaps F4 to F6
 * @param comment what follows a $, with the $
 */
record Card(
        Path file,
        int line,
        String code,
        String second,
        String third,
        Numeral fourth,
        String fifth,
        Numeral sixth,
        String expression,
        String comment) {
    private static final Pattern FREE_FIELD = Pattern.compile("_|[^\\s_]+");

    /** A field that may hold a number, parsed once since loops read it often. The value is NaN if it is no number. */
    record Numeral(String text, double value) {
        static Numeral of(String text) {
            try {
                return new Numeral(text, text.isEmpty() ? Double.NaN : Numbers.parseFortran(text.replace(" ", "")));
            } catch (InputException e) {
                return new Numeral(text, Double.NaN);
            }
        }
    }

    /** Cuts a line of fixed format by its columns. */
    static Card fixed(Path file, int line, String text) {
        int dollar = text.indexOf('$', 14);
        while (dollar > 14 && dollar != 39 && text.charAt(dollar - 1) != ' ') {
            dollar = text.indexOf('$', dollar + 1);
        }
        String data = dollar < 0 ? text : text.substring(0, dollar);
        return new Card(
                file,
                line,
                columns(data, 2, 3),
                columns(data, 5, 14),
                columns(data, 15, 24),
                Numeral.of(columns(data, 25, 36)),
                columns(data, 40, 49),
                Numeral.of(columns(data, 50, 61)),
                columns(data, 25, 65),
                text.substring(data.length()));
    }

    /** Cuts a card of free format at its blanks; each _ is an empty field. */
    static Card free(Path file, int line, String text, String comment) {
        List<String> fields = Stream.concat(
                        FREE_FIELD
                                .matcher(text)
                                .results()
                                .map(field -> field.group().replace("_", "")),
                        Stream.generate(() -> ""))
                .limit(6)
                .toList();
        return new Card(
                file,
                line,
                fields.get(0),
                fields.get(1),
                fields.get(2),
                Numeral.of(fields.get(3)),
                fields.get(4),
                Numeral.of(fields.get(5)),
                fields.get(3),
                comment);
    }

    private static String columns(String text, int first, int last) {
        return first > text.length()
                ? ""
                : text.substring(first - 1, Math.min(last, text.length())).strip();
    }

    /** This card with a continuation of its expression. */
    Card continued(String more) {
        return new Card(file, line, code, second, third, fourth, fifth, sixth, expression + " " + more, comment);
    }

    /** Whether its names may have indices. */
    boolean isIndexed() {
        return !code.isEmpty() && "XZA".indexOf(code.charAt(0)) >= 0;
    }

    /** Whether its value is that of the real parameter in F5. */
    boolean takesParameter() {
        return code.startsWith("Z");
    }

    /** The code without its X or Z. */
    String plainCode() {
        return code.startsWith("X") || code.startsWith("Z") ? code.substring(1) : code;
    }

    double number(Numeral field, double ifBlank) {
        if (field.text().isEmpty()) {
            return ifBlank;
        }
        if (Double.isNaN(field.value())) {
            throw error(
                    "'" + field.text() + "' in columns " + (field == fourth ? "25–36" : "50–61") + " is not a number");
        }
        return field.value();
    }

    InputException error(String message) {
        return new InputException(file + ", line " + line + ": " + message);
    }

    InputException misplaced(Section section) {
        return error("a card with " + (code.isEmpty() ? "no code" : "the code " + code) + " does not belong in "
                + section.heading());
    }

    /** The error for a file that is valid SIF, but uses a feature that Talweg does not support. */
    InputException refusal(String cause, String detail) {
        return error("the problem has " + cause + ", which Talweg does not take: " + detail);
    }
}
