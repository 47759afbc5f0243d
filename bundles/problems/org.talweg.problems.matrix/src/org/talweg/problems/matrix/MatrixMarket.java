package org.talweg.problems.matrix;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.talweg.core.InputException;
import org.talweg.core.LineReader;
import org.talweg.core.Numbers;
import org.talweg.core.internal.Wording;
import org.talweg.core.run.Footprint;

/** Reads a symmetric matrix in NIST's Matrix Market exchange format. */
final class MatrixMarket {
    private static final Pattern BLANKS = Pattern.compile("\\s+");

    /** The heap that a row or an entry takes while the matrix is put together. */
    private static final int BYTES_AN_ITEM = 64;

    private static final int LONGEST_GAP = 1_000_000;

    private final LineReader lines;
    private final boolean dense;
    private final boolean pattern;
    private final boolean triangle;

    private MatrixMarket(LineReader lines) {
        this.lines = lines;
        Optional<String> first = lines.next();
        while (first.filter(String::isBlank).isPresent() && lines.number() <= LONGEST_GAP) {
            first = lines.next();
        }
        String[] words = BLANKS.split(first.orElse("").strip().toLowerCase(Locale.ROOT));
        if (words.length < 5 || !words[0].matches("%%?matrixmarket")) {
            throw lines.error("a Matrix Market file begins like '%%MatrixMarket matrix coordinate real symmetric'");
        }
        require("object", words[1], "matrix");
        require("format", words[2], "coordinate", "array");
        dense = "array".equals(words[2]);
        pattern = "pattern".equals(words[3]) && !dense;
        if (!pattern) {
            require("field", words[3], "real", "double", "integer");
        }
        if ("skew-symmetric".equals(words[4])) {
            throw lines.error("the matrix is not symmetric: it is skew-symmetric");
        }
        require("symmetry", words[4], "general", "symmetric", "hermitian");
        triangle = !"general".equals(words[4]);
    }

    static SymmetricMatrix read(Path file) {
        try (LineReader lines = new LineReader(file)) {
            return new MatrixMarket(lines).entries(file).assemble();
        }
    }

    private void require(String what, String word, String... allowed) {
        if (!List.of(allowed).contains(word)) {
            throw lines.error("the " + what + " must be " + Wording.either(List.of(allowed)) + ", not '" + word + "'");
        }
    }

    private Entries entries(Path file) {
        String[] size = fields(dense ? "rows columns" : "rows columns entries")
                .orElseThrow(() -> lines.error("the file ends before the line that gives the size"));
        long n = whole("the number of rows", size[0], 1, Integer.MAX_VALUE);
        long columns = whole("the number of columns", size[1], 1, Integer.MAX_VALUE);
        if (n != columns) {
            throw lines.error("the matrix is not square: it is " + n + " × " + columns);
        }
        long count = dense ? n * (triangle ? n + 1 : 2 * n) / 2 : whole("the number of entries", size[2], 0, 1L << 53);
        if (n + count > Math.min(Footprint.availableBytes() / BYTES_AN_ITEM, Integer.MAX_VALUE / 4)) {
            throw lines.error("a matrix of " + n + " rows and " + count + " entries does not fit in memory");
        }
        Entries entries = new Entries(file, (int) n, triangle);
        if (dense) {
            readColumns(entries, (int) n, count);
        } else {
            readCoordinates(entries, (int) n, count);
        }
        if (nextData().isPresent()) {
            throw lines.error("there are more entries than the " + count + " that the size line gives");
        }
        return entries;
    }

    private void readColumns(Entries entries, int n, long count) {
        long done = 0;
        for (int column = 0; column < n; column++) {
            for (int row = triangle ? column : 0; row < n; row++) {
                entries.add(row, column, number(entry("value", done++, count)[0]), lines.number());
            }
        }
    }

    private void readCoordinates(Entries entries, int n, long count) {
        for (long done = 0; done < count; done++) {
            String[] entry = entry(pattern ? "row column" : "row column value", done, count);
            entries.add(
                    (int) whole("the row", entry[0], 1, n) - 1,
                    (int) whole("the column", entry[1], 1, n) - 1,
                    pattern ? 1 : number(entry[2]),
                    lines.number());
        }
    }

    private String[] entry(String layout, long done, long count) {
        return fields(layout)
                .orElseThrow(() -> lines.error("the file ends after " + done + " of its " + count + " entries"));
    }

    private Optional<String[]> fields(String layout) {
        Optional<String[]> fields = nextData().map(BLANKS::split);
        if (fields.isPresent() && fields.get().length != layout.split(" ").length) {
            throw lines.error("expected '" + layout + "', but found " + Numbers.count(fields.get().length, "field"));
        }
        return fields;
    }

    private Optional<String> nextData() {
        int before = lines.number();
        for (Optional<String> line = lines.next(); line.isPresent(); line = lines.next()) {
            int comment = line.get().indexOf('%');
            String data = (comment < 0 ? line.get() : line.get().substring(0, comment)).strip();
            if (!data.isEmpty()) {
                return Optional.of(data);
            }
            if (lines.number() - before > LONGEST_GAP) {
                throw lines.error("more than " + LONGEST_GAP + " lines in a row are comments or blank");
            }
        }
        return Optional.empty();
    }

    private long whole(String what, String text, long least, long most) {
        double value = number(text);
        if (value != Math.rint(value) || value < least || value > most) {
            throw lines.error(what + " must be a whole number from " + least + " to " + most + ", not " + text);
        }
        return (long) value;
    }

    private double number(String text) {
        try {
            return Numbers.parseFortran(text);
        } catch (InputException e) {
            throw lines.error(String.valueOf(e.getMessage()));
        }
    }
}
