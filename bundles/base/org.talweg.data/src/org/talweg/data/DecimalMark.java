package org.talweg.data;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The two ways to write a number. In each, the other mark, a space or an apostrophe may group the thousands. */
public enum DecimalMark {
    /** 1,234.5. */
    POINT('.', ','),
    /** 1.234,5. */
    COMMA(',', '.');

    private static final int LONGEST_NUMBER = 400;
    private static final Pattern MISSING =
            Pattern.compile("(?i)|\\p{Pd}+|[.?*]|n[./]?a\\.?|n\\.?d\\.?|[+-]?nan|<na>|null|none|nil|missing|\\\\N"
                    + "|#(n/a|nv|div/0!|value!|num!|ref!|null!|name\\?)");
    private static final Pattern PLAIN = Pattern.compile("-?\\d{1,20}(\\.\\d{1,20})?([eE][+-]?\\d{1,2})?");
    /** A workbook's numbers are passed on in hexadecimal, which no notation can misread. */
    private static final Pattern EXACT = Pattern.compile("-?0x[01]\\.\\p{XDigit}{1,13}p-?\\d{1,4}");
    /** How spreadsheets force text, and what they show around a number. */
    private static final Pattern WRAPPING =
            Pattern.compile("^=\"|\"$|^'|^(USD|EUR|GBP|CHF)\\h?|\\h?(USD|EUR|GBP|CHF)$|\\h?\\p{Sc}\\h?");

    private static final Pattern FULL_WIDTH = Pattern.compile("[！-～]+");

    private final char mark;
    private final Pattern pattern;

    DecimalMark(char mark, char group) {
        this.mark = mark;
        String grouped = "[1-9]\\d{0,2}(?:[" + group + "'’\\h]\\d{2,3})*[" + group + "'’\\h]\\d{3}";
        pattern = Pattern.compile("([+-]?)(?=[" + mark + "]?\\d)((?:\\d*|" + grouped + ")(?:[" + mark + "]\\d*)?)"
                + "(?:[eEdD]([+-]?\\d{1,4}))?(\\h?%)?");
    }

    /** The cell's value in this notation; NaN if it is no finite number in it. */
    double read(String cell) {
        if (this == POINT && PLAIN.matcher(cell).matches()
                || EXACT.matcher(cell).matches()) {
            double value = Double.parseDouble(cell);
            return Double.isFinite(value) ? value : Double.NaN;
        }
        if (cell.length() > LONGEST_NUMBER) {
            return Double.NaN;
        }
        String bare = WRAPPING.matcher(FULL_WIDTH
                        .matcher(cell)
                        .replaceAll(run ->
                                Matcher.quoteReplacement(Normalizer.normalize(run.group(), Normalizer.Form.NFKC))))
                .replaceAll("")
                .replace('−', '-')
                .replace('–', '-');
        if (bare.startsWith("(") && bare.endsWith(")")) {
            bare = "-" + bare.substring(1, bare.length() - 1);
        }
        Matcher parts = pattern.matcher(bare);
        if (!parts.matches()) {
            return Double.NaN;
        }
        StringBuilder digits = new StringBuilder(parts.group(1));
        parts.group(2)
                .chars()
                .filter(c -> c == mark || Character.isDigit(c))
                .forEach(c -> digits.append(c == mark ? '.' : (char) c));
        int exponent =
                (parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3))) - (parts.group(4) == null ? 0 : 2);
        double value = Double.parseDouble(digits + "e" + exponent);
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Whether the cell is a number in this notation and not in the other. */
    boolean isShownBy(String cell) {
        return !Double.isNaN(read(cell)) && Double.isNaN((this == POINT ? COMMA : POINT).read(cell));
    }

    static boolean isNumber(String cell) {
        return !Double.isNaN(POINT.read(cell)) || !Double.isNaN(COMMA.read(cell));
    }

    static boolean isMissing(String cell) {
        return MISSING.matcher(cell).matches();
    }

    static boolean isText(String cell) {
        return !isMissing(cell) && !isNumber(cell);
    }
}
