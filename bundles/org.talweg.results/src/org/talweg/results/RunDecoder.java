package org.talweg.results;

import com.google.gson.JsonParser;
import java.nio.charset.StandardCharsets;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.talweg.core.run.Count;
import org.talweg.core.run.Counts;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;
import org.talweg.core.run.Sample;

/**
 * Turns rows of the table {@code runs} into records, for one thread at a time. Texts that recur are held once, which
 * spares the garbage collector most of its copying.
 */
final class RunDecoder {
    private static final String IDENTITY =
            "position, key, description, solver, solver_spec, line_search, problem, n, start";

    /** In the order in which {@link #summarise} takes them. */
    static final String SUMMARY = IDENTITY + ", reason";

    /** In the order in which {@link #decode} takes them. */
    static final String COLUMNS = IDENTITY
            + ", known_minimum, reason, message, x, f, gradient_norm, last_iterate, last_f, last_gradient_norm, "
            + Arrays.stream(Count.values()).map(Count::key).collect(Collectors.joining(", "))
            + ", tallies, seconds, objective_seconds, trace";

    private final Blobs.Traces traces = new Blobs.Traces();
    private final Map<String, String> labels = new HashMap<>();
    private final Map<String, Reason> reasons = new HashMap<>();
    private final long[] counts = new long[Count.values().length];
    private int column;

    /** The record in a row of {@link #COLUMNS}. */
    RunRecord decode(ResultSet row) throws SQLException {
        column = 0;
        int position = row.getInt(++column);
        RunIdentity identity = identity(row);
        double knownMinimum = real(row);
        Outcome outcome = new Outcome(
                reasons.computeIfAbsent(text(row), RunDecoder::reason),
                text(row),
                sample(row),
                sample(row),
                counts(row),
                real(row),
                real(row));
        return new RunRecord(position, identity, knownMinimum, outcome, traces.add(bytes(row)));
    }

    /** The summary in a row of {@link #SUMMARY}. */
    RunSummary summarise(ResultSet row) throws SQLException {
        column = 0;
        long position = row.getLong(++column);
        if (position < 0 || position >= Integer.MAX_VALUE) {
            throw new IllegalArgumentException("a run is at position " + position);
        }
        return new RunSummary((int) position, identity(row), reasons.computeIfAbsent(text(row), RunDecoder::reason));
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

    static Reason reason(String label) {
        try {
            return Reason.ofLabel(label);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("a run has the unknown reason '" + label + "'", e);
        }
    }

    private RunIdentity identity(ResultSet row) throws SQLException {
        return new RunIdentity(
                text(row), text(row), label(row), label(row), label(row), label(row), row.getInt(++column), label(row));
    }

    private String text(ResultSet row) throws SQLException {
        return text(row, ++column);
    }

    private String label(ResultSet row) throws SQLException {
        return labels.computeIfAbsent(text(row), label -> label);
    }

    private Sample sample(ResultSet row) throws SQLException {
        return new Sample(Blobs.toVector(bytes(row)), real(row), real(row));
    }

    private Counts counts(ResultSet row) throws SQLException {
        for (int i = 0; i < counts.length; i++) {
            counts[i] = row.getLong(++column);
        }
        Map<String, Long> tallies = new TreeMap<>();
        String json = text(row);
        if (!"{}".equals(json)) {
            JsonParser.parseString(json)
                    .getAsJsonObject()
                    .asMap()
                    .forEach((name, count) -> tallies.put(name, count.getAsLong()));
        }
        return new Counts(count -> counts[count.ordinal()], tallies);
    }

    private double real(ResultSet row) throws SQLException {
        double value = row.getDouble(++column);
        return value == 0 && row.wasNull() ? Double.NaN : value;
    }

    private byte[] bytes(ResultSet row) throws SQLException {
        byte[] bytes = row.getBytes(++column);
        return bytes == null ? new byte[0] : bytes;
    }
}
