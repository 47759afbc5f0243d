package org.talweg.formula.syntax;

/** An offset, from 0, in the text of a formula. */
public record Place(String text, int offset) {
    private static final int SHOWN = 20;

    /** The error to throw for a mistake here. */
    public FormulaException error(String reason) {
        return new FormulaException(this, reason);
    }

    /** For example "column 5, at 'sine(x) + 1'". */
    @Override
    public String toString() {
        int lineStart = text.lastIndexOf('\n', offset - 1) + 1;
        long line = text.chars().limit(offset).filter(c -> c == '\n').count() + 1;
        String where =
                (line > 1 ? "line " + line + ", " : "") + "column " + (text.codePointCount(lineStart, offset) + 1);
        int rest = text.codePointCount(offset, text.length());
        if (rest == 0) {
            return where + ", at the end";
        }
        String shown = text.substring(offset, text.offsetByCodePoints(offset, Math.min(rest, SHOWN)));
        return where + ", at '" + shown.replaceAll("[\\s\\p{Cc}]+", " ") + (rest > SHOWN ? "…'" : "'");
    }
}
