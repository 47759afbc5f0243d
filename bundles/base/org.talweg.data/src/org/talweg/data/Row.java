package org.talweg.data;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One line of a table, split into trimmed cells, without the empty ones at its end.
 *
 * @param line its number in the file, from 1
 * @param cells the cells
 * @param span how many cells it had with those empty ones
 */
record Row(int line, List<String> cells, int span) {
    private static final String BLANK = "[\\h\\v\\u200B\\uFEFF]";
    private static final Pattern PADDING = Pattern.compile("^" + BLANK + "++|(?<!" + BLANK + ")" + BLANK + "++$");

    static Row of(int line, List<String> untrimmed) {
        List<String> cells = new ArrayList<>(untrimmed.size());
        untrimmed.forEach(cell -> cells.add(trimmed(cell)));
        while (!cells.isEmpty() && cells.getLast().isEmpty()) {
            cells.removeLast();
        }
        return new Row(line, cells, untrimmed.size());
    }

    private static String trimmed(String cell) {
        boolean plain =
                cell.isEmpty() || isVisibleAscii(cell.charAt(0)) && isVisibleAscii(cell.charAt(cell.length() - 1));
        return plain ? cell : PADDING.matcher(cell).replaceAll("");
    }

    private static boolean isVisibleAscii(char c) {
        return c > ' ' && c <= '~';
    }

    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    int width() {
        return cells.size();
    }

    long numbers() {
        return cells.stream().filter(DecimalMark::isNumber).count();
    }

    long words() {
        return cells.stream().filter(DecimalMark::isText).count();
    }

    boolean isComment() {
        String first = cell(0);
        return (first.startsWith("#") || first.startsWith("%") || first.startsWith("//"))
                && !DecimalMark.isMissing(first);
    }
}
