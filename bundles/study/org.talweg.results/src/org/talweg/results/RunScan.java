package org.talweg.results;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads the runs that are not known yet, seeking past those that are. It goes in rounds, in which each thread reads a
 * range of positions. Between rounds the file is closed, so a writer that needs it alone never waits long.
 */
final class RunScan {
    private static final int POSITIONS_A_RANGE = 25_000;
    private static final int MOST_THREADS = 8;
    private static final String RANGE = " WHERE position >= ? AND position < ? ORDER BY position";

    private final Path file;
    private final BitSet known = new BitSet();
    private final List<RunDecoder> decoders = Stream.generate(RunDecoder::new)
            .limit(Math.min(Runtime.getRuntime().availableProcessors(), MOST_THREADS))
            .toList();

    /** Positions from {@code start} up to, but without, {@code end}. */
    private record Range(int start, int end) {}

    RunScan(Path file, List<RunRecord> knownRuns) {
        this.file = file;
        knownRuns.forEach(run -> known.set(run.position()));
    }

    /** By position. */
    List<RunRecord> otherRuns() throws SQLException {
        List<RunRecord> runs = new ArrayList<>();
        Range rest = storedFrom(known.nextClearBit(0));
        // Runs that are added beyond this position meanwhile are left for the next scan.
        int end = rest.end();
        while (rest.start() < Math.min(end, rest.end())) {
            int stop = (int) Math.min(end, rest.start() + (long) POSITIONS_A_RANGE * decoders.size());
            runs.addAll(round(new Range(rest.start(), stop)));
            rest = stop == end ? new Range(end, end) : storedFrom(known.nextClearBit(stop));
        }
        return runs;
    }

    /** The shortest range that holds all of the file's runs from that position on. */
    private Range storedFrom(int start) throws SQLException {
        try (Connection connection = Database.connect(file, true);
                Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery("SELECT (SELECT min(position) FROM runs),"
                        + " (SELECT min(position) FROM runs WHERE position >= " + start + "),"
                        + " (SELECT max(position) + 1 FROM runs)")) {
            long end = row.getLong(3);
            if (row.getLong(1) < 0 || end > Integer.MAX_VALUE) {
                throw new IllegalArgumentException("a run's position is out of range");
            }
            int first = row.getInt(2);
            return new Range(row.wasNull() ? (int) end : first, (int) end);
        }
    }

    private List<RunRecord> round(Range all) throws SQLException {
        long length = all.end() - all.start();
        int parts = (int) Math.ceilDiv(length, POSITIONS_A_RANGE);
        Queue<SQLException> failures = new ConcurrentLinkedQueue<>();
        List<RunRecord> runs = IntStream.range(0, parts)
                .parallel()
                .mapToObj(part -> {
                    int start = all.start() + (int) (length * part / parts);
                    int end = all.start() + (int) (length * (part + 1) / parts);
                    try {
                        return read(new Range(start, end), decoders.get(part));
                    } catch (SQLException e) {
                        failures.add(e);
                        return List.<RunRecord>of();
                    }
                })
                .flatMap(List::stream)
                .toList();
        if (!failures.isEmpty()) {
            throw failures.remove();
        }
        return runs;
    }

    private List<RunRecord> read(Range range, RunDecoder decoder) throws SQLException {
        List<RunRecord> runs = new ArrayList<>();
        try (Connection connection = Database.connect(file, true);
                PreparedStatement query =
                        connection.prepareStatement(RunDecoder.selectRecords(StoredColumns.of(connection)) + RANGE)) {
            // One transaction takes its locks once for all the gaps.
            connection.setAutoCommit(false);
            int start = known.nextClearBit(range.start());
            while (start < range.end()) {
                int next = known.nextSetBit(start);
                int end = next < 0 ? range.end() : Math.min(next, range.end());
                query.setInt(1, start);
                query.setInt(2, end);
                try (ResultSet row = query.executeQuery()) {
                    while (row.next()) {
                        runs.add(decoder.decode(row));
                    }
                }
                start = known.nextClearBit(end);
            }
        }
        return runs;
    }
}
