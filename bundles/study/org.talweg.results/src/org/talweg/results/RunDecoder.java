package org.talweg.results;

import com.google.gson.JsonParser;
import java.nio.charset.StandardCharsets;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.talweg.core.run.Count;
import org.talweg.core.run.Counts;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;
import org.talweg.core.run.Sample;
import org.talweg.experiment.DescriptionCodec;

/**
 * Turns rows of the table {@code runs} into records, for one thread at a time. Equal labels are shared, which saves
 * memory. Columns are fetched in one loop for each type, so that the JIT compiles the driver only once.
 */
final class RunDecoder {
    /** What a count is selected as where it is NULL. That spares a call of the driver for each count of 0. */
    private static final long UNRECORDED = -1;

    private static final Count[] COUNTS = Count.values();

    private static final int WHOLES = Whole.values().length;

    private final Blobs.Traces traces = new Blobs.Traces();
    private final DescriptionCodec descriptions = new DescriptionCodec();
    private final Map<String, String> labels = new HashMap<>();
    private final Map<String, Reason> reasons = new HashMap<>();
    private final Map<Set<Count>, Set<Count>> countSets = new HashMap<>();
    private final String[] texts = new String[Text.values().length];
    private final byte[][] blobs = new byte[Blob.values().length][];
    private final long[] integers = new long[WHOLES + COUNTS.length];
    private final double[] reals = new double[Real.values().length];

    private enum Text {
        KEY,
        DESCRIPTION,
        SOLVER,
        SOLVER_SPEC,
        LINE_SEARCH,
        PROBLEM,
        START,
        REASON,
        MESSAGE,
        TALLIES
    }

    private enum Blob {
        X,
        LAST_ITERATE,
        TRACE
    }

    private enum Whole {
        POSITION,
        N
    }

    private enum Real {
        F,
        GRADIENT_NORM,
        LAST_F,
        LAST_GRADIENT_NORM,
        SECONDS,
        OBJECTIVE_SECONDS,
        KNOWN_MINIMUM
    }

    /** The start of a query whose rows {@link #summarise} reads. */
    static String selectSummaries(StoredColumns stored) {
        return select(summaryColumns(stored));
    }

    /** The start of a query whose rows {@link #decode} reads. */
    static String selectRecords(StoredColumns stored) {
        Stream<String> counts = Arrays.stream(COUNTS)
                .map(count -> "ifnull(" + stored.expression(count.key()) + ", " + UNRECORDED + ")");
        return select(Stream.of(
                        summaryColumns(stored), counts, columns(stored, Blob.values()), columns(stored, Real.values()))
                .flatMap(part -> part));
    }

    /** The record in a row of {@link #selectRecords}. */
    RunRecord decode(ResultSet row) throws SQLException {
        fetchBlobsAndReals(row, fetchTextsAndIntegers(row, integers.length));
        double[] x = Blobs.toVector(get(Blob.X));
        double[] lastX =
                Arrays.equals(get(Blob.X), get(Blob.LAST_ITERATE)) ? x : Blobs.toVector(get(Blob.LAST_ITERATE));
        Outcome outcome = new Outcome(
                reason(),
                get(Text.MESSAGE),
                new Sample(x, get(Real.F), get(Real.GRADIENT_NORM)),
                new Sample(lastX, get(Real.LAST_F), get(Real.LAST_GRADIENT_NORM)),
                new Counts(count -> Math.max(0, get(count)), tallies(get(Text.TALLIES))),
                get(Real.SECONDS),
                get(Real.OBJECTIVE_SECONDS));
        return new RunRecord(
                get(Whole.POSITION),
                identity(),
                get(Real.KNOWN_MINIMUM),
                outcome,
                traces.add(get(Blob.TRACE)),
                unrecordedCounts());
    }

    /** The summary in a row of {@link #selectSummaries}. */
    RunSummary summarise(ResultSet row) throws SQLException {
        fetchTextsAndIntegers(row, WHOLES);
        long position = integers[Whole.POSITION.ordinal()];
        if (position < 0 || position >= Integer.MAX_VALUE) {
            throw new IllegalArgumentException("a run is at position " + position);
        }
        return new RunSummary((int) position, identity(), reason());
    }

    static String text(ResultSet row, int column) throws SQLException {
        // Faster than getString, for which the driver makes a direct buffer.
        byte[] text = row.getBytes(column);
        if (text == null) {
            throw new IllegalArgumentException(
                    "a row has no " + row.getMetaData().getColumnName(column));
        }
        return new String(text, StandardCharsets.UTF_8);
    }

    /** Returns the number of columns read. */
    private int fetchTextsAndIntegers(ResultSet row, int integerCount) throws SQLException {
        int column = 0;
        for (int i = 0; i < texts.length; i++) {
            texts[i] = text(row, ++column);
        }
        for (int i = 0; i < integerCount; i++) {
            integers[i] = row.getLong(++column);
        }
        return column;
    }

    private void fetchBlobsAndReals(ResultSet row, int columnsBefore) throws SQLException {
        int column = columnsBefore;
        for (int i = 0; i < blobs.length; i++) {
            byte[] bytes = row.getBytes(++column);
            blobs[i] = bytes == null ? new byte[0] : bytes;
        }
        for (int i = 0; i < reals.length; i++) {
            double value = row.getDouble(++column);
            reals[i] = value == 0 && row.wasNull() ? Double.NaN : value;
        }
    }

    private RunIdentity identity() {
        return new RunIdentity(
                get(Text.KEY),
                new StoredDescription(get(Text.DESCRIPTION), descriptions),
                shared(Text.SOLVER),
                shared(Text.SOLVER_SPEC),
                shared(Text.LINE_SEARCH),
                shared(Text.PROBLEM),
                get(Whole.N),
                shared(Text.START));
    }

    private Set<Count> unrecordedCounts() {
        Set<Count> counts = EnumSet.noneOf(Count.class);
        for (Count count : COUNTS) {
            if (get(count) == UNRECORDED) {
                counts.add(count);
            }
        }
        return counts.isEmpty() ? Set.of() : countSets.computeIfAbsent(counts, Set::copyOf);
    }

    private long get(Count column) {
        return integers[WHOLES + column.ordinal()];
    }

    private Reason reason() {
        return reasons.computeIfAbsent(get(Text.REASON), RunDecoder::reason);
    }

    private String get(Text column) {
        return texts[column.ordinal()];
    }

    private byte[] get(Blob column) {
        return blobs[column.ordinal()];
    }

    private int get(Whole column) {
        return (int) integers[column.ordinal()];
    }

    private double get(Real column) {
        return reals[column.ordinal()];
    }

    private String shared(Text column) {
        return labels.computeIfAbsent(get(column), label -> label);
    }

    static Reason reason(String label) {
        try {
            return Reason.ofLabel(label);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("a run has the unknown reason '" + label + "'", e);
        }
    }

    private static String select(Stream<String> expressions) {
        return expressions.collect(Collectors.joining(", ", "SELECT ", " FROM runs"));
    }

    private static Stream<String> summaryColumns(StoredColumns stored) {
        return Stream.concat(columns(stored, Text.values()), columns(stored, Whole.values()));
    }

    private static Stream<String> columns(StoredColumns stored, Enum<?>[] columns) {
        return Arrays.stream(columns)
                .map(column -> stored.expression(column.name().toLowerCase(Locale.ROOT)));
    }

    private static Map<String, Long> tallies(String json) {
        if ("{}".equals(json)) {
            return Map.of();
        }
        Map<String, Long> tallies = new TreeMap<>();
        JsonParser.parseString(json)
                .getAsJsonObject()
                .asMap()
                .forEach((name, count) -> tallies.put(name, count.getAsLong()));
        return tallies;
    }
}
