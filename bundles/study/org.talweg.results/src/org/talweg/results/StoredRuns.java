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
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.talweg.core.FileAccess;
import org.talweg.core.InputException;
import org.talweg.core.run.Reason;
import org.talweg.experiment.Migrations;

/** A results file that is open for reading a row at a time, so that memory does not grow with it. For one thread. */
public final class StoredRuns implements AutoCloseable {
    private final Path file;
    private final ReadableFile readable;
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
        this(file, Database.MIGRATIONS);
    }

    StoredRuns(Path file, Migrations<Connection> migrations) {
        this.file = file;
        readable = reading(() -> new ReadableFile(file, migrations));
        connection = reading(() -> Database.connect(path(), true));
    }

    /** Where SQLite can read the runs until this is closed. */
    Path path() {
        return readable.path();
    }

    /** The format of the file, if that is an earlier one. */
    OptionalInt migratedFrom() {
        return readable.migratedFrom();
    }

    StoredColumns columns() {
        return reading(() -> StoredColumns.of(connection));
    }

    /** Everything except the runs. */
    public Header header() {
        return reading(() -> Header.read(connection));
    }

    /** Looks through the whole file for damage. */
    public void requireSound() {
        reading(() -> {
            Database.requireWholePages(path(), connection);
            if (!columns().hasRequired()) {
                throw new IllegalArgumentException(Database.MISSING_COLUMN);
            }
            return this;
        });
        each("PRAGMA quick_check(1)", row -> {
            String finding = RunDecoder.text(row, 1);
            if (!"ok".equals(finding)) {
                throw new IllegalArgumentException(finding.substring(finding.lastIndexOf('\n') + 1));
            }
        });
    }

    /** Passes each run to the action, in order of position. */
    public void forEach(Consumer<RunSummary> action) {
        RunDecoder decoder = new RunDecoder();
        each(
                RunDecoder.selectSummaries(columns()) + " ORDER BY position",
                row -> action.accept(decoder.summarise(row)));
    }

    /** The whole run at a position, if it is there. */
    public Optional<RunRecord> at(int position) {
        List<RunRecord> found = new ArrayList<>();
        each(
                RunDecoder.selectRecords(columns()) + " WHERE position = " + position,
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
            readable.close();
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
