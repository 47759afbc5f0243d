package org.talweg.results;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.sqlite.SQLiteErrorCode;
import org.talweg.core.InputException;
import org.talweg.experiment.Migrations;

/**
 * A results file that is ready to be read. That is usually the file itself. It is a temporary copy if the file
 * has an earlier format, or if a killed writer has left a log that cannot be applied where the file is. So a reader
 * never changes the file.
 */
final class ReadableFile implements AutoCloseable {
    private static final List<String> LOGS = List.of("-wal", "-journal");

    private final Path file;
    private final Migrations<Connection> migrations;
    private final int storedFormat;
    private Optional<Path> folder = Optional.empty();
    private Path path;

    /**
     * Makes a copy if one is needed.
     *
     * @throws InputException if the file holds no results, or cannot be brought to the current format
     */
    ReadableFile(Path file, Migrations<Connection> migrations) throws IOException, SQLException {
        this.file = file;
        this.migrations = migrations;
        path = file;
        try {
            storedFormat = readFormat();
            if (storedFormat < migrations.current()) {
                migrate();
            }
        } catch (IOException | SQLException | RuntimeException e) {
            close();
            throw e;
        }
    }

    /** Where SQLite can read the results, in the current format, until this is closed. */
    Path path() {
        return path;
    }

    /** The format of the file itself, if that is an earlier one. */
    OptionalInt migratedFrom() {
        return storedFormat < migrations.current() ? OptionalInt.of(storedFormat) : OptionalInt.empty();
    }

    @Override
    public void close() throws IOException {
        if (folder.isPresent()) {
            try (Stream<Path> files = Files.list(folder.get())) {
                for (Path copy : files.toList()) {
                    Files.delete(copy);
                }
            }
            Files.delete(folder.get());
        }
    }

    private int readFormat() throws IOException, SQLException {
        try {
            return Database.requireResults(file, migrations);
        } catch (InputException e) {
            if (e.getCause() instanceof SQLException cause && needsWriteAccess(cause)) {
                return recover();
            }
            throw e;
        }
    }

    /** SQLite must write to apply a log, and fails in these ways where it may not. */
    private static boolean needsWriteAccess(SQLException failure) {
        return failure.getErrorCode() == SQLiteErrorCode.SQLITE_CANTOPEN.code
                || failure.getErrorCode() == SQLiteErrorCode.SQLITE_READONLY.code;
    }

    /** Copies the file with its log, applies the log there, and returns the format. */
    private int recover() throws IOException, SQLException {
        Path real = file.toRealPath();
        path = temporary("recovered");
        copyBytes(real, "");
        for (String suffix : LOGS) {
            if (Files.exists(Draft.withSuffix(real, suffix))) {
                copyBytes(real, suffix);
            }
        }
        try (Connection connection = Database.connect(path, false)) {
            Database.execute(connection, "PRAGMA journal_mode = DELETE");
        }
        try {
            return Database.requireResults(path, migrations);
        } catch (InputException e) {
            throw new InputException(String.valueOf(e.getMessage()).replace(path.toString(), file.toString()), e);
        }
    }

    /** Through a stream, so that the copy is not read-only like its source. */
    private void copyBytes(Path source, String suffix) throws IOException {
        try (InputStream bytes = Files.newInputStream(Draft.withSuffix(source, suffix))) {
            Files.copy(bytes, Draft.withSuffix(path, suffix));
        }
    }

    private void migrate() throws IOException, SQLException {
        Path copy = temporary("migrated");
        Database.copy(path, copy);
        path = copy;
        try (Connection connection = Database.connect(copy, false)) {
            Database.skipJournal(connection);
            migrations.migrate(file.toString(), storedFormat, connection);
        }
    }

    private Path temporary(String name) throws IOException {
        if (folder.isEmpty()) {
            folder = Optional.of(Files.createTempDirectory("talweg-"));
        }
        return folder.orElseThrow().resolve(name);
    }
}
