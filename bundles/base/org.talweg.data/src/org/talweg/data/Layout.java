package org.talweg.data;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;

/** Finds the table among a file's rows: below any title, its header, then its data, down to any totals or notes. */
final class Layout {
    private static final int ROWS_SAMPLED = 2000;
    private static final int LONGEST_HEADING = 200;
    private static final Pattern SUMMARY =
            Pattern.compile("(?iu)(grand |sub)?(totals?|sum|summe|gesamt|mean|average|avg|median)\\b.*"
                    + "|(s\\.?[de]\\.?|sem|st(d|andard)?\\.? ?(dev(iation)?|err(or)?)|std|variance"
                    + "|min(imum)?|max(imum)?|count|n)[.:]?");
    private static final Pattern DATE_OR_TIME =
            Pattern.compile("(\\d{1,4}([-/.])\\d\\d?\\2\\d{1,4}|\\d\\d?:\\d\\d).{0,24}");
    private static final Pattern UNIT =
            Pattern.compile("|[(\\[].*|.*[/%°].*|-|[kmcµμunp]?([gmsLlMVAWJNK]|mol|Pa|Hz)|min|h|d|days?");

    private final List<Row> rows;
    private final BiFunction<Row, Integer, List<String>> namesOf;
    private final BitSet numeric = new BitSet();
    private final List<List<String>> headings = new ArrayList<>();
    private final List<Row> data = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final boolean allowsRowNames;
    private final Predicate<Row> hasQuotedName;
    private final int width;
    private int span;

    /**
     * Lays out the rows.
     *
     * @param namesOf the names in a header row, given the number of columns
     * @param allowsRowNames whether a header may be one short; between commas that rather means decimal commas
     * @param hasQuotedName whether a row begins with a quoted cell and ends with a bare one, as R writes named rows
     */
    Layout(
            List<Row> all,
            BiFunction<Row, Integer, List<String>> namesOf,
            boolean allowsRowNames,
            Predicate<Row> hasQuotedName) {
        this.hasQuotedName = hasQuotedName;
        this.allowsRowNames = allowsRowNames;
        this.rows = all.stream().filter(row -> row.width() > 0).toList();
        this.namesOf = namesOf;
        List<Row> sample = rows.stream()
                .filter(row -> !row.isComment() && row.numbers() > 1)
                .limit(ROWS_SAMPLED)
                .toList();
        if (sample.isEmpty()) {
            throw new InputException("there is no row with two numbers, so there is nothing to fit" + aboutDates());
        }
        width =
                sample.stream()
                        .collect(Collectors.groupingBy(Row::width, TreeMap::new, Collectors.counting()))
                        .entrySet()
                        .stream()
                        .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                        .orElseThrow()
                        .getKey();
        for (int c = 0; c < sample.stream().mapToInt(Row::width).max().orElseThrow(); c++) {
            int column = c;
            numeric.set(
                    c,
                    sample.stream()
                                    .filter(row -> DecimalMark.isNumber(row.cell(column)))
                                    .count()
                            > sample.stream()
                                    .filter(row -> DecimalMark.isText(row.cell(column)))
                                    .count());
        }
        span = sample.stream()
                .mapToInt(Row::span)
                .sorted()
                .skip(sample.size() / 2)
                .findFirst()
                .orElseThrow();
        int start = startOfData();
        takeHeader(start);
        takeData(start);
    }

    private String aboutDates() {
        return rows.stream()
                .limit(ROWS_SAMPLED)
                .filter(row -> row.numbers() > 0)
                .flatMap(row -> row.cells().stream())
                .filter(DATE_OR_TIME.asMatchPredicate())
                .findFirst()
                .map(cell ->
                        "; a date or time such as '" + cell + "' is no number, so add a column of the time elapsed")
                .orElse("");
    }

    /** How many cells most rows have. */
    int usualWidth() {
        return width;
    }

    /** How many cells the header has, or else most rows, the empty ones too. */
    int span() {
        return span;
    }

    List<Row> data() {
        return data;
    }

    List<String> notes() {
        return notes;
    }

    List<Column> columns() {
        int count = Math.max(width, headings.stream().mapToInt(List::size).max().orElse(0));
        return IntStream.range(0, headings.isEmpty() ? Math.max(count, numeric.length()) : count)
                .mapToObj(c -> new Column(
                        c,
                        headings.stream()
                                .map(names -> c < names.size() ? names.get(c) : "")
                                .filter(name -> !name.isEmpty() && name.length() <= LONGEST_HEADING)
                                .toList(),
                        numeric.get(c)))
                .toList();
    }

    /** A row with a faulty cell at the top of the data belongs to them, so that it gets its error. */
    private int startOfData() {
        int first = IntStream.range(0, rows.size())
                .filter(i -> isClean(rows.get(i)))
                .findFirst()
                .orElse(0);
        int start = first;
        while (start > 0 && hasData(rows.get(start - 1))) {
            start--;
        }
        if (start == 0 || rows.get(start - 1).numbers() > 0 || !isHeader(rows.get(start - 1))) {
            // With no header above them, rows with words are a title, or a header with numbers in it.
            start = first;
            while (start > 0 && hasData(rows.get(start - 1)) && isWordless(rows.get(start - 1))) {
                start--;
            }
        }
        return start;
    }

    private void takeHeader(int start) {
        int header = start - 1;
        // Comments and rules may stand between the header and the data.
        while (header >= 0
                && !isHeader(rows.get(header))
                && (rows.get(header).isComment() || rows.get(header).words() == 0)) {
            header--;
        }
        if (header >= 0 && isHeader(rows.get(header))) {
            headings.add(names(rows.get(header)));
            span = Math.max(rows.get(header).span(), headings.getFirst().size());
            if (header > 0 && isHeader(rows.get(header - 1))) {
                boolean units = headings.getFirst().stream().allMatch(UNIT.asMatchPredicate());
                headings.add(units ? 0 : 1, names(rows.get(header - 1)));
            }
        }
    }

    private boolean isClean(Row row) {
        return !row.isComment()
                && row.numbers() > 1
                && numeric.stream().noneMatch(c -> DecimalMark.isText(row.cell(c)));
    }

    private boolean hasData(Row row) {
        return !row.isComment()
                && row.width() <= width
                && numeric.stream().anyMatch(c -> DecimalMark.isNumber(row.cell(c)));
    }

    private boolean isWordless(Row row) {
        return numeric.stream()
                        .mapToObj(row::cell)
                        .noneMatch(cell -> cell.matches("\\p{L}.*") && DecimalMark.isText(cell))
                && (row.width() == width || rows.getFirst() != row);
    }

    private boolean isHeader(Row row) {
        List<String> names = names(row);
        long words = names.stream()
                .filter(name -> name.codePoints().anyMatch(Character::isLetter) && !DecimalMark.isNumber(name))
                .count();
        return words > 0
                && names.stream().filter(name -> !name.isEmpty()).count() > 1
                && names.size() >= width - 1
                && (words > 1 || names.size() == width)
                && (!row.isComment() || names.size() == width);
    }

    private List<String> names(Row row) {
        List<String> names = new ArrayList<>(namesOf.apply(row, width));
        names.replaceAll(name -> name.startsWith("0x") && DecimalMark.isNumber(name)
                ? Numbers.exact(DecimalMark.POINT.read(name))
                : name);
        if (!names.isEmpty()) {
            names.set(0, names.getFirst().replaceFirst("^(#|//)+\\s*(?=\\S)", ""));
        }
        // R leaves out the heading of its row names.
        if (names.size() == width - 1 && hasRowNames()) {
            names.addFirst("");
        }
        return names;
    }

    private boolean hasRowNames() {
        List<Row> first = rows.stream().filter(this::isClean).limit(3).toList();
        return !first.isEmpty() && first.stream().allMatch(hasQuotedName)
                || allowsRowNames
                        && (!numeric.get(0)
                                || first.stream()
                                        .map(row -> row.cell(0))
                                        .toList()
                                        .equals(List.of("1", "2", "3")));
    }

    private void takeData(int start) {
        int end = rows.size();
        while (end > start && isFooter(rows.get(end - 1))) {
            end--;
        }
        if (end < rows.size()
                && rows.subList(end, rows.size()).stream().anyMatch(row -> row.numbers() > 0 && !row.isComment())) {
            notes.add("The summary or notes from line " + rows.get(end).line() + " on are left out.");
        }
        for (Row row : rows.subList(start, end)) {
            boolean repeatsHeader = !DecimalMark.isNumber(row.cell(width - 1)) && headings.contains(names(row));
            if (!row.isComment() && !repeatsHeader) {
                data.add(row);
            }
        }
    }

    private boolean isFooter(Row row) {
        return row.isComment()
                || row.numbers() == 0 && row.words() > 0
                || row.cells().stream().filter(cell -> !cell.isEmpty()).limit(1).anyMatch(SUMMARY.asMatchPredicate());
    }
}
