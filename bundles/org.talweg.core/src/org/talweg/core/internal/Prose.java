package org.talweg.core.internal;

import java.util.List;

/** Lists within a sentence. Each has at least one item. */
public final class Prose {
    private Prose() {}

    /** "a", "a and b", "a, b and c". */
    public static String all(List<String> items) {
        return listed(items, " and ");
    }

    /** "a", "a or b", "a, b or c". */
    public static String either(List<String> items) {
        return listed(items, " or ");
    }

    private static String listed(List<String> items, String conjunction) {
        int last = items.size() - 1;
        return last == 0 ? items.getFirst() : String.join(", ", items.subList(0, last)) + conjunction + items.get(last);
    }
}
