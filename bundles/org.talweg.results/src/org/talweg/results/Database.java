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
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteOpenMode;
import org.talweg.core.FileAccess;
import org.talweg.core.InputException;

/** Opens results files, and tells them from other files. */
final class Database {
    /** "TLWG". */
    static final int APPLICATION_ID = 0x544C5747;

    static final int FORMAT = 1;
    private static final int MILLISECONDS_TO_WAIT = 5000;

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

    /** Throws unless the file holds results in a format that this release knows. Changes nothing. */
    static void requireResults(Path file) {
        try {
            // Not by opening it: closing any handle of a file drops the locks that SQLite holds on it in this process.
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
            if (format > FORMAT) {
                throw new InputException(
                        file + " has format " + format + " and needs a newer Talweg; this one reads format " + FORMAT);
            }
        } catch (SQLException e) {
            throw e.getErrorCode() == SQLiteErrorCode.SQLITE_NOTADB.code ? foreign(file) : failure("read", file, e);
        }
    }

    static void execute(Connection connection, String sql, Object... values) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < values.length; i++) {
                statement.setObject(i + 1, values[i]);
            }
            statement.execute();
        }
    }

    static InputException failure(String verb, Path file, SQLException fault) {
        String cause = switch (SQLiteErrorCode.getErrorCode(fault.getErrorCode())) {
            case SQLITE_FULL -> "the disk is full";
            case SQLITE_CORRUPT -> "the file is damaged or cut short";
            case SQLITE_BUSY -> "another program has locked it";
            default -> String.valueOf(fault.getMessage());
        };
        return new InputException("cannot " + verb + " " + file + ": " + cause, fault);
    }

    private static int number(Connection connection, String query) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(query)) {
            return row.getInt(1);
        }
    }

    private static InputException foreign(Path file) {
        return new InputException(file + " is not a Talweg results file");
    }
}
