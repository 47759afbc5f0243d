package org.talweg.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.talweg.core.InputException;

/** What sets off the cells of a text table, in order of preference. */
enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),
    SPACES(' ');

    private static final int LINES_SAMPLED = 400;
    private static final Pattern QUOTED_OR_WORD = Pattern.compile("\"([^\"]*)\"|[^ \\t]+");
    private static final Pattern WIDE_GAP = Pattern.compile("[ \\t]{2,}|\\t");
    private static final Pattern WORD_WITH_UNIT =
            Pattern.compile("\"([^\"]*)\"|[^ \\t]+(?:[ \\t]+(?:\\([^)]*\\)|\\[[^\\]]*\\]))?");

    private final char character;

    Separator(char character) {
        this.character = character;
    }

    /** The one that makes the most numbers, and leaves the fewest cells that only look like numbers. */
    static Separator of(List<String> lines) {
        String sample = String.join("\n", lines.subList(0, Math.min(lines.size(), LINES_SAMPLED)));
        Separator best = SPACES;
        long bestScore = Long.MIN_VALUE;
        for (Separator separator : values()) {
            long score = separator.score(sample);
            if (score > bestScore) {
                best = separator;
                bestScore = score;
            }
        }
        return best;
    }

    private long score(String sample) {
        List<Row> rows = new ArrayList<>();
        try {
            split(sample, rows::add);
        } catch (InputException unclosedQuote) {
            // The sample may end inside a quoted cell; the whole text is checked later.
            rows.add(Row.of(0, List.of()));
        }
        List<Row> data = rows.stream()
                .filter(row -> row.numbers() > 0 && row.width() > 1)
                .toList();
        if (data.isEmpty() || this == TAB && isOnlyAlignment(data)) {
            return Long.MIN_VALUE;
        }
        long garbled = rows.stream()
                .flatMap(row -> row.cells().stream())
                .filter(cell -> cell.matches("[-+.,;|\\d\\seE\"]+") && DecimalMark.isText(cell))
                .count();
        // Spaces also find the numbers within labels, so a real separator that leaves nothing garbled comes first.
        long usable = data.stream().filter(row -> row.numbers() > 1).count();
        return (usable - garbled) * 2 + (garbled == 0 && usable > 0 && this != SPACES ? data.size() : 0);
    }

    /** Rows of different widths with equally many entries: the tabs only line the columns up. */
    private static boolean isOnlyAlignment(List<Row> data) {
        return data.stream().map(Row::width).distinct().count() > 1
                && data.stream()
                                .map(row -> row.cells().stream()
                                        .filter(cell -> !cell.isEmpty())
                                        .count())
                                .distinct()
                                .count()
                        == 1;
    }

    /** Passes on every row, the blank ones too. */
    void split(String text, Consumer<Row> rows) {
        if (this == SPACES) {
            int line = 0;
            for (String content : text.split("\n")) {
                rows.accept(Row.of(++line, words(QUOTED_OR_WORD, content)));
            }
            return;
        }
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(character)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .build();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord cells : parser) {
                rows.accept(Row.of(line, cells.toList()));
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException("line " + line + ": a quotation mark is opened and never closed", e);
        }
    }

    /** The names in a heading whose columns are set off by spaces, and whose names may hold spaces too. */
    static List<String> names(String heading, int columns) {
        String text = heading.strip().replaceFirst("^(#|%|//)+\\s*", "");
        List<String> plain = words(QUOTED_OR_WORD, text);
        return Stream.of(plain, List.of(WIDE_GAP.split(text)), words(WORD_WITH_UNIT, text))
                .filter(names -> names.size() == columns)
                .findFirst()
                .orElse(plain);
    }

    private static List<String> words(Pattern word, String line) {
        return word.matcher(line)
                .results()
                .map(match -> match.group(match.start(1) < 0 ? 0 : 1))
                .toList();
    }
}
