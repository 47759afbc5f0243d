package org.talweg.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.talweg.core.Numbers;
import org.talweg.core.problem.Problem;
import org.talweg.core.problem.VariableNames;
import org.talweg.figure.Tabulation;

/** Lays out text for a terminal. */
final class PlainText {
    private static final int WIDTH = 100;
    private static final int LONGEST_VECTOR = 12;
    private static final int VECTOR_DIGITS = 10;

    private PlainText() {}

    static void table(PrintWriter out, List<List<String>> rows) {
        int[] widths = widths(rows);
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                line.append(row.get(column))
                        .append(" ".repeat(widths[column] - row.get(column).length() + 2));
            }
            out.println(line.toString().stripTrailing());
        }
    }

    /** The title and the cells, with figures flush right. */
    static void table(PrintWriter out, Tabulation table) {
        List<List<String>> rows = table.withHeadings();
        int[] widths = widths(rows);
        out.println(table.title());
        table(
                out,
                rows.stream()
                        .map(row -> IntStream.range(0, widths.length)
                                .mapToObj(i -> " "
                                                .repeat(
                                                        table.columns().get(i).numeric()
                                                                ? widths[i]
                                                                        - row.get(i)
                                                                                .length()
                                                                : 0)
                                        + row.get(i))
                                .toList())
                        .toList());
    }

    private static int[] widths(List<List<String>> rows) {
        return IntStream.range(0, rows.isEmpty() ? 0 : rows.getFirst().size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
    }

    static void paragraph(PrintWriter out, String indent, String text) {
        Matcher lines = Pattern.compile("(\\S.{0," + (WIDTH - indent.length() - 1) + "}|\\S+)(?:\\s+|$)")
                .matcher(text);
        while (lines.find()) {
            out.println(indent + lines.group(1));
        }
    }

    /** "k, a = 1, 2" where the problem has names of its own, whose order the reader cannot guess; else "x = 1, 2". */
    static String point(Problem problem, double[] x, boolean whole) {
        VariableNames naming = VariableNames.of(problem);
        List<String> names = IntStream.range(0, Math.min(x.length, LONGEST_VECTOR))
                .mapToObj(naming::variableName)
                .toList();
        boolean plain =
                IntStream.range(0, names.size()).allMatch(i -> names.get(i).matches("x[\\[_]?" + (i + 1) + "]?"));
        return (plain ? "x" : String.join(", ", names) + (names.size() < x.length ? ", …" : "")) + " = "
                + vector(x, whole);
    }

    static String vector(double[] values, boolean whole) {
        int shown = whole ? values.length : Math.min(values.length, LONGEST_VECTOR);
        return Arrays.stream(values, 0, shown)
                        .mapToObj(value -> Numbers.rounded(value, VECTOR_DIGITS))
                        .collect(Collectors.joining(", "))
                + (shown < values.length ? ", … (" + values.length + " in all; --vectors prints them)" : "");
    }
}
