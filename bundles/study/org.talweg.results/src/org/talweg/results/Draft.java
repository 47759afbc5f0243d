package org.talweg.results;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.sqlite.SQLiteErrorCode;

/** A results file in the making. It takes the place of another in one step, so that a crash leaves one of the two. */
final class Draft implements AutoCloseable {
    /** What SQLite keeps beside a database that is open, or was when its writer died. */
    private static final List<String> COMPANIONS = List.of("-wal", "-shm", "-journal");

    private final Path target;
    private final Path path;
    private final Connection connection;

    /** Begins one with no runs. The caller holds the target's lock, and so may clear away a draft that a crash left. */
    Draft(Path target, Header header) throws IOException, SQLException {
        this.target = target;
        path = target.resolveSibling("." + target.getFileName() + ".draft");
        Files.deleteIfExists(path);
        connection = Database.connect(Files.createFile(path), false);
        try {
            Database.execute(connection, "PRAGMA journal_mode = MEMORY");
            Database.execute(connection, "PRAGMA synchronous = OFF");
            Database.execute(connection, "PRAGMA application_id = " + Database.APPLICATION_ID);
            Database.execute(connection, "PRAGMA user_version = " + Database.FORMAT);
            header.write(connection);
            Database.execute(connection, RunRows.CREATE);
        } catch (SQLException e) {
            close();
            throw e;
        }
    }

    Connection connection() {
        return connection;
    }

    /** Makes another file readable as the schema {@code source}, until {@link #detach}. */
    void attach(Path source) throws SQLException {
        Database.execute(
                connection, "ATTACH ? AS source", source.toAbsolutePath().toUri() + "?mode=ro");
    }

    void detach() throws SQLException {
        Database.execute(connection, "DETACH source");
    }

    /** The columns of a run, in their order. */
    List<String> columns() throws SQLException {
        List<String> names = new ArrayList<>();
        Database.query(connection, "PRAGMA main.table_info(runs)", row -> names.add(RunDecoder.text(row, 2)));
        return names;
    }

    /** Takes the target's place, keeping what was there as {@link ResultsWriter#backupOf} if asked to. */
    void install(boolean backUp) throws IOException, SQLException {
        connection.close();
        try (FileChannel channel = FileChannel.open(path, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
        if (hasContents(target)) {
            emptyLog();
            if (backUp) {
                backUp();
            }
            if (target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(path, Files.getPosixFilePermissions(target));
            }
        }
        deleteCompanions(target);
        Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException, SQLException {
        try {
            connection.close();
        } finally {
            Files.deleteIfExists(path);
        }
    }

    static boolean hasContents(Path file) throws IOException {
        return Files.exists(file) && (!Files.isRegularFile(file) || Files.size(file) > 0);
    }

    /** Moves the runs that are only in the target's log into the target itself. */
    private void emptyLog() throws SQLException {
        try (Connection old = Database.connect(target, false)) {
            if (Database.number(old, "PRAGMA wal_checkpoint(TRUNCATE)") != 0) {
                throw new SQLException("a reader keeps the log in use", "", SQLiteErrorCode.SQLITE_BUSY.code);
            }
            Database.leaveLog(old);
        }
    }

    /** By a second name where the file system has them, so that the target is never absent. */
    private void backUp() throws IOException {
        Path second = withSuffix(path, ".bak");
        Path backup = ResultsWriter.backupOf(target);
        Files.deleteIfExists(second);
        try {
            try {
                Files.createLink(second, target);
            } catch (IOException | UnsupportedOperationException e) {
                Files.copy(target, second);
            }
            deleteCompanions(backup);
            Files.move(second, backup, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(second);
        }
    }

    private static void deleteCompanions(Path database) throws IOException {
        for (String suffix : COMPANIONS) {
            Files.deleteIfExists(withSuffix(database, suffix));
        }
    }

    static Path withSuffix(Path file, String suffix) {
        return file.resolveSibling(file.getFileName() + suffix);
    }
}
