package org.talweg.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;

/** A row of a {@link ReferenceTable}, whose cells are found by their headings. */
public record ReferenceRow(List<String> headings, List<String> cells) {
    public ReferenceRow {
        assertEquals(headings.size(), cells.size(), () -> "the number of cells in " + cells);
    }

    public String text(String heading) {
        assertTrue(headings.contains(heading), () -> heading + " is not among " + headings);
        return cells.get(headings.indexOf(heading));
    }

    public int integer(String heading) {
        return Integer.parseInt(text(heading));
    }

    public double number(String heading) {
        return Double.parseDouble(text(heading));
    }

    /** A cell of numbers that are set off by blanks. */
    public double[] vector(String heading) {
        return Arrays.stream(text(heading).split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @Override
    public String toString() {
        return String.join(", ", cells);
    }
}
