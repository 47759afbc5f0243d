package org.talweg.core.internal;

import java.util.List;

/** Pieces of sentences and labels. A list has at least one item. */
public final class Wording {
    private Wording() {}

    /** "a", "a and b", "a, b and c". */
    public static String all(List<String> items) {
        return listed(items, " and ");
    }

    /** "a", "a or b", "a, b or c". */
    public static String either(List<String> items) {
        return listed(items, " or ");
    }

    /** A whole number in superscript. */
    public static String superscript(long number) {
        StringBuilder text = new StringBuilder();
        Long.toString(number).chars().forEach(c -> text.append(c == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(c - '0')));
        return text.toString();
    }

    private static String listed(List<String> items, String conjunction) {
        int last = items.size() - 1;
        return last == 0 ? items.getFirst() : String.join(", ", items.subList(0, last)) + conjunction + items.get(last);
    }
}
