package org.talweg.results;

import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.talweg.core.FileAccess;
import org.talweg.core.InputException;
import org.talweg.core.run.Reason;

/** A results file that is open for reading a row at a time, so that memory does not grow with it. For one thread. */
public final class StoredRuns implements AutoCloseable {
    private final Path file;
    private final Optional<RecoveredCopy> copy;
    private final Connection connection;

    private interface Reading<T> {
        T read() throws IOException, SQLException;
    }

    /**
     * Opens the file.
     *
     * @throws InputException here and in every method, if it is missing, damaged, of another kind or of a newer format
     */
    public StoredRuns(Path file) {
        this.file = file;
        copy = reading(() -> RecoveredCopy.ifNeeded(file));
        connection = reading(() -> Database.connect(path(), true));
    }

    /** Where SQLite can read the runs until this is closed. */
    Path path() {
        return copy.map(RecoveredCopy::path).orElse(file);
    }

    /** All but the runs. */
    public Header header() {
        return reading(() -> Header.read(connection));
    }

    /** Looks through the whole file for damage. */
    public void requireSound() {
        reading(() -> {
            Database.requireWholePages(path(), connection);
            return this;
        });
        each("PRAGMA quick_check(1)", row -> {
            String finding = RunDecoder.text(row, 1);
            if (!"ok".equals(finding)) {
                throw new IllegalArgumentException(finding.substring(finding.lastIndexOf('\n') + 1));
            }
        });
    }

    /** Hands over each run, by position. */
    public void forEach(Consumer<RunSummary> action) {
        RunDecoder decoder = new RunDecoder();
        each(
                "SELECT " + RunDecoder.SUMMARY + " FROM runs ORDER BY position",
                row -> action.accept(decoder.summarise(row)));
    }

    /** The whole run at a position, if it is there. */
    public Optional<RunRecord> at(int position) {
        List<RunRecord> found = new ArrayList<>();
        each(
                "SELECT " + RunDecoder.COLUMNS + " FROM runs WHERE position = " + position,
                row -> found.add(new RunDecoder().decode(row)));
        return found.stream().findFirst();
    }

    /** How many runs of each solver, by label, ended for each reason. */
    public Map<String, Map<Reason, Integer>> endings() {
        Map<String, Map<Reason, Integer>> endings = new HashMap<>();
        each(
                "SELECT solver, reason FROM runs",
                row -> endings.computeIfAbsent(RunDecoder.text(row, 1), solver -> new EnumMap<>(Reason.class))
                        .merge(RunDecoder.reason(RunDecoder.text(row, 2)), 1, Integer::sum));
        return endings;
    }

    @Override
    public void close() {
        reading(() -> {
            connection.close();
            if (copy.isPresent()) {
                copy.get().close();
            }
            return this;
        });
    }

    private void each(String query, Database.RowAction action) {
        reading(() -> {
            Database.query(connection, query, action);
            return this;
        });
    }

    private <T> T reading(Reading<T> work) {
        try {
            return work.read();
        } catch (IOException e) {
            throw FileAccess.failure("read", file, e);
        } catch (SQLException e) {
            throw Database.unreadable(file, e);
        } catch (IllegalArgumentException
                | IllegalStateException
                | UnsupportedOperationException
                | JsonParseException e) {
            throw Database.damaged(file, e);
        }
    }
}
