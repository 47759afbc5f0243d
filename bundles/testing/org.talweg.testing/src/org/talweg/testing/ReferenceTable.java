package org.talweg.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Expected values from a CSV file in a test bundle. The file begins with lines of {@code #} that say what the values
 * are and where they come from, and then a header. Cells are never quoted.
 */
public record ReferenceTable(List<ReferenceRow> rows) {
    /** Reads the file that lies beside the source of the class. */
    public static ReferenceTable read(Class<?> beside, String name) {
        try (InputStream in = beside.getResourceAsStream(name)) {
            assertNotNull(in, "there is no " + name + " beside " + beside.getName());
            return parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads a file of a {@link DataSet}. */
    static ReferenceTable read(Path file) {
        try {
            return parse(Files.readString(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ReferenceTable parse(String text) {
        List<List<String>> lines = text.lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        return new ReferenceTable(lines.stream()
                .skip(1)
                .map(cells -> new ReferenceRow(lines.getFirst(), cells))
                .toList());
    }

    /** The cells under a heading. */
    public List<String> column(String heading) {
        return rows.stream().map(row -> row.text(heading)).toList();
    }

    /** The one row that has this text under the heading. */
    public ReferenceRow row(String heading, String text) {
        List<ReferenceRow> found =
                rows.stream().filter(row -> row.text(heading).equals(text)).toList();
        assertEquals(1, found.size(), "rows whose " + heading + " is " + text);
        return found.getFirst();
    }
}
