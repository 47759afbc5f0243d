package org.talweg.results;

import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.sqlite.SQLiteConfig;
import org.talweg.core.FileAccess;
import org.talweg.core.InputException;
import org.talweg.experiment.Migrations;

/** Reads a results file, also while it is being written or after its writer was killed. */
public final class ResultsReader {
    private static final int ATTEMPTS = 3;

    private ResultsReader() {}

    /**
     * All that the file holds.
     *
     * @throws InputException if it is missing, damaged, of another kind or of a newer format
     */
    public static Results read(Path file) {
        return read(file, Database.MIGRATIONS);
    }

    /** The same with a given chain of migrations. */
    public static Results read(Path file, Migrations<Connection> migrations) {
        return read(file, Results.NONE, migrations);
    }

    /** Loads SQLite, which takes half a second, so that the first file need not wait for it. */
    public static void prepare() {
        try (Connection connection = new SQLiteConfig().createConnection("jdbc:sqlite::memory:")) {
            Database.execute(connection, RunRows.CREATE);
        } catch (SQLException e) {
            throw new InputException("SQLite cannot be loaded: " + e.getMessage(), e);
        }
    }

    /** If the file has only grown since it held {@code earlier}, just its new runs are read. */
    static Results read(Path file, Results earlier, Migrations<Connection> migrations) {
        // Reading uses several connections, so it is repeated if the file was replaced meanwhile.
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            FileStamp before = FileStamp.of(file);
            try {
                Results results = readOnce(file, attempt == 0 ? earlier : Results.NONE, migrations);
                if (before.isOfSameFile(FileStamp.of(file))) {
                    return results;
                }
            } catch (InputException e) {
                if (before.isOfSameFile(FileStamp.of(file))) {
                    throw e;
                }
            }
        }
        throw new InputException("cannot read " + file + ": another program keeps replacing it");
    }

    private static Results readOnce(Path file, Results earlier, Migrations<Connection> migrations) {
        try (ReadableFile readable = new ReadableFile(file, migrations)) {
            return contents(readable.path(), earlier);
        } catch (IOException e) {
            throw FileAccess.failure("read", file, e);
        } catch (SQLException e) {
            throw Database.unreadable(file, e);
        } catch (IllegalArgumentException
                | IllegalStateException
                | UnsupportedOperationException
                | JsonParseException e) {
            throw Database.damaged(file, e);
        } catch (OutOfMemoryError e) {
            throw new InputException("cannot read " + file + ": it does not fit in memory", e);
        }
    }

    private static Results contents(Path file, Results earlier) throws SQLException {
        Results header;
        boolean grown;
        try (Connection connection = Database.connect(file, true);
                Statement statement = connection.createStatement()) {
            Database.requireWholePages(file, connection);
            header = Header.read(connection).results();
            grown = header.equals(earlier.withRuns(List.of())) && holdsLastOf(earlier.runs(), statement);
        }
        List<RunRecord> known = grown ? earlier.runs() : List.of();
        List<RunRecord> added = new RunScan(file, known).otherRuns();
        if (grown && added.isEmpty()) {
            return earlier;
        }
        return header.withRuns(known).plus(added);
    }

    /** Whether the file has the last of these runs. The exact time distinguishes it from a repeat of the same run. */
    private static boolean holdsLastOf(List<RunRecord> runs, Statement statement) throws SQLException {
        if (runs.isEmpty()) {
            return true;
        }
        RunRecord last = runs.getLast();
        try (ResultSet row = statement.executeQuery("SELECT seconds FROM runs WHERE position = " + last.position())) {
            return row.next() && row.getDouble(1) == last.outcome().seconds();
        }
    }
}
