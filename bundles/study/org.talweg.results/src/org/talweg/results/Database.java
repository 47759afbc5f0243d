package org.talweg.results;

import java.io.IOException;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteOpenMode;
import org.talweg.core.FileAccess;
import org.talweg.core.InputException;
import org.talweg.experiment.Migrations;

/** Opens results files, and tells them from other files. */
final class Database {
    /** "TLWG". */
    static final int APPLICATION_ID = 0x544C5747;

    /** The current format, and the steps from earlier ones. Each step is given a temporary copy of the file. */
    static final Migrations<Connection> MIGRATIONS = new Migrations<>(1, Map.of());

    static final String MISSING_COLUMN = "a table or column is missing";
    private static final int MILLISECONDS_TO_WAIT = 5000;
    private static final int MILLISECONDS_BETWEEN_TRIES = 20;
    private static final String VIEWS_AS_TABLES = "SELECT count(*) FROM sqlite_master WHERE type = 'view'"
            + " AND lower(name) IN ('experiment', 'versions', 'solvers', 'fingerprints', 'runs')";

    /** What to do with each row of an answer. */
    interface RowAction {
        void accept(ResultSet row) throws SQLException;
    }

    private Database() {}

    static Connection connect(Path file, boolean readOnly) throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(readOnly);
        if (readOnly) {
            // The driver has a lock of its own.
            config.setOpenMode(SQLiteOpenMode.NOMUTEX);
        }
        config.setBusyTimeout(MILLISECONDS_TO_WAIT);
        // As a URI, since the driver takes a '?' in a plain path for the start of options.
        return config.createConnection("jdbc:sqlite:" + file.toAbsolutePath().toUri());
    }

    /** The file's format. Throws if it holds no results, or has a newer format than the chain's. Changes nothing. */
    static int requireResults(Path file, Migrations<Connection> migrations) {
        try {
            // The file is not opened to test this: closing any handle of a file drops the locks that SQLite holds on it
            // in this process.
            file.getFileSystem().provider().checkAccess(file, AccessMode.READ);
        } catch (IOException e) {
            throw FileAccess.failure("read", file, e);
        }
        if (!Files.isRegularFile(file)) {
            throw foreign(file);
        }
        try (Connection connection = connect(file, true)) {
            if (number(connection, "PRAGMA application_id") != APPLICATION_ID) {
                throw foreign(file);
            }
            int format = number(connection, "PRAGMA user_version");
            migrations.requireNotNewer(file.toString(), format);
            // A view in place of a table could give rows without end.
            if (number(connection, VIEWS_AS_TABLES) > 0) {
                throw foreign(file);
            }
            return format;
        } catch (SQLException e) {
            throw e.getErrorCode() == SQLiteErrorCode.SQLITE_NOTADB.code ? foreign(file) : failure("read", file, e);
        }
    }

    /** Writes a consistent copy of the source, its log included, to a file that is empty or absent. */
    static void copy(Path source, Path target) throws SQLException {
        try (Connection connection = connect(source, true)) {
            requireWholePages(source, connection);
            execute(connection, "VACUUM INTO ?", target.toAbsolutePath().toUri().toString());
        }
    }

    /** Turns off the protection against crashes, for a file that is thrown away after one. */
    static void skipJournal(Connection connection) throws SQLException {
        execute(connection, "PRAGMA journal_mode = MEMORY");
        execute(connection, "PRAGMA synchronous = OFF");
    }

    static void execute(Connection connection, String sql, Object... values) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, values).execute();
        }
    }

    static PreparedStatement bind(PreparedStatement statement, Object... values) throws SQLException {
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
        }
        return statement;
    }

    static void query(Connection connection, String sql, RowAction action) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(sql)) {
            while (row.next()) {
                action.accept(row);
            }
        }
    }

    /**
     * Leaves write-ahead mode, so that the results are one file, which can be read in a read-only folder too. If a
     * reader holds the file for too long, the log stays, and nothing is lost.
     */
    static void leaveLog(Connection connection) throws SQLException {
        // The busy timeout does not apply to this pragma, so retry: a watcher holds the file only briefly.
        for (int waited = 0; waited < MILLISECONDS_TO_WAIT; waited += MILLISECONDS_BETWEEN_TRIES) {
            try {
                execute(connection, "PRAGMA journal_mode = DELETE");
                return;
            } catch (SQLException e) {
                if (e.getErrorCode() != SQLiteErrorCode.SQLITE_BUSY.code) {
                    throw e;
                }
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(MILLISECONDS_BETWEEN_TRIES));
        }
    }

    static InputException damaged(Path file, RuntimeException fault) {
        return damaged(file, String.valueOf(fault.getMessage()), fault);
    }

    static InputException unreadable(Path file, SQLException fault) {
        // Our queries are sound, so a plain error means that a table or a column is missing.
        return fault.getErrorCode() == SQLiteErrorCode.SQLITE_ERROR.code
                ? damaged(file, MISSING_COLUMN, fault)
                : failure("read", file, fault);
    }

    /** SQLite does not notice a truncated last page, and reads zeros there. */
    static void requireWholePages(Path file, Connection connection) throws SQLException {
        int pageSize = number(connection, "PRAGMA page_size");
        FileStamp stamp = FileStamp.of(file);
        if (!stamp.hasLog() && stamp.size() % pageSize != 0) {
            throw new IllegalArgumentException("it is cut short");
        }
    }

    private static InputException damaged(Path file, String how, Exception fault) {
        return new InputException("cannot read " + file + ": the file is damaged (" + how + ")", fault);
    }

    static InputException failure(String verb, Path file, SQLException fault) {
        String cause = switch (SQLiteErrorCode.getErrorCode(fault.getErrorCode())) {
            case SQLITE_FULL -> "the disk is full";
            case SQLITE_CORRUPT -> "the file is damaged or cut short";
            case SQLITE_READONLY -> "it is read-only";
            case SQLITE_IOERR -> "the disk has failed, or is full or over its quota";
            case SQLITE_BUSY -> "another program has locked it";
            default -> String.valueOf(fault.getMessage());
        };
        return new InputException("cannot " + verb + " " + file + ": " + cause, fault);
    }

    static int number(Connection connection, String query) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(query)) {
            return row.getInt(1);
        }
    }

    static InputException foreign(Path file) {
        return new InputException(file + " is not a Talweg results file");
    }
}
