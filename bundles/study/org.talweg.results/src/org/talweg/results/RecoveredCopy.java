package org.talweg.results;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sqlite.SQLiteErrorCode;
import org.talweg.core.InputException;

/**
 * A temporary copy of a database that a killed writer has left, with its log folded in. SQLite must write to do that,
 * which a reader may not be able to do where the file is.
 */
final class RecoveredCopy implements AutoCloseable {
    private static final List<String> LOGS = List.of("-wal", "-journal");

    private final Path folder = Files.createTempDirectory("talweg-");

    private RecoveredCopy(Path file) throws IOException, SQLException {
        try {
            Path real = file.toRealPath();
            copy(real, "");
            for (String suffix : LOGS) {
                if (Files.exists(Path.of(real + suffix))) {
                    copy(real, suffix);
                }
            }
            try (Connection connection = Database.connect(path(), false)) {
                Database.execute(connection, "PRAGMA journal_mode = DELETE");
            }
            requireResults(file);
        } catch (IOException | SQLException | RuntimeException e) {
            close();
            throw e;
        }
    }

    /**
     * A copy, unless the file can be read where it is.
     *
     * @throws InputException if it does not hold results
     */
    static Optional<RecoveredCopy> ifNeeded(Path file) throws IOException, SQLException {
        try {
            Database.requireResults(file);
            return Optional.empty();
        } catch (InputException e) {
            if (e.getCause() instanceof SQLException cause && mayMend(cause)) {
                return Optional.of(new RecoveredCopy(file));
            }
            throw e;
        }
    }

    /** Whether a reader's failure may come from having no right to write. */
    private static boolean mayMend(SQLException failure) {
        return failure.getErrorCode() == SQLiteErrorCode.SQLITE_CANTOPEN.code
                || failure.getErrorCode() == SQLiteErrorCode.SQLITE_READONLY.code;
    }

    Path path() {
        return folder.resolve("copy");
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }

    /** Through a stream, so that the copy is not read-only like its source. */
    private void copy(Path source, String suffix) throws IOException {
        try (InputStream bytes = Files.newInputStream(Path.of(source + suffix))) {
            Files.copy(bytes, Path.of(path() + suffix));
        }
    }

    private void requireResults(Path original) {
        try {
            Database.requireResults(path());
        } catch (InputException e) {
            throw new InputException(String.valueOf(e.getMessage()).replace(path().toString(), original.toString()), e);
        }
    }
}
