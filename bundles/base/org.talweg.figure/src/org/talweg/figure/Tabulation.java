package org.talweg.figure;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table of plain text, described with no widgets so that the screen and any exporter show the same thing.
 *
 * @param title what it shows
 * @param columns its columns
 * @param rows its cells; one that has no value is empty
 * @param notes sentences to go below it
 */
public record Tabulation(String title, List<Column> columns, List<List<String>> rows, List<String> notes) {
    /**
     * A column.
     *
     * @param heading its name
     * @param numeric whether it holds figures, to be set flush right
     */
    public record Column(String heading, boolean numeric) {}

    /** A table whose first few columns hold words, and the rest figures. */
    public static Tabulation of(
            String title, int wordColumns, List<String> headings, List<List<String>> rows, List<String> notes) {
        return new Tabulation(
                title,
                IntStream.range(0, headings.size())
                        .mapToObj(i -> new Column(headings.get(i), i >= wordColumns))
                        .toList(),
                rows,
                notes);
    }

    /** The columns' names. */
    public List<String> headings() {
        return columns.stream().map(Column::heading).toList();
    }

    /** The headings, then the rows. */
    public List<List<String>> withHeadings() {
        return Stream.concat(Stream.of(headings()), rows.stream()).toList();
    }
}
