package org.talweg.results;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.sqlite.SQLiteErrorCode;

/** A new results file under a temporary name. It replaces its target atomically, so a crash leaves one of them. */
final class Draft implements AutoCloseable {
    /** What SQLite keeps beside a database that is open, or was when its writer died. */
    private static final List<String> COMPANIONS = List.of("-wal", "-shm", "-journal");

    private final Path target;
    private final Path path;
    private final Connection connection;

    private interface Setup {
        void run(Connection database) throws SQLException;
    }

    private Draft(Path target, Setup setup) throws IOException, SQLException {
        this.target = target;
        path = pathFor(target);
        connection = Database.connect(path, false);
        try {
            Database.skipJournal(connection);
            setup.run(connection);
        } catch (SQLException e) {
            close();
            throw e;
        }
    }

    /** A draft in that format, with no runs. The caller holds the target's lock. */
    static Draft create(Path target, Header header, int format) throws IOException, SQLException {
        createEmptyFile(target);
        return new Draft(target, database -> {
            Database.execute(database, "PRAGMA application_id = " + Database.APPLICATION_ID);
            Database.execute(database, "PRAGMA user_version = " + format);
            header.write(database);
            Database.execute(database, RunRows.CREATE);
        });
    }

    /** A draft with the target's own format, header and columns, but none of its runs. The caller holds its lock. */
    static Draft emptyCopyOf(Path target) throws IOException, SQLException {
        Database.copy(target, createEmptyFile(target));
        return new Draft(target, database -> Database.execute(database, "DELETE FROM runs"));
    }

    /** Replaces any draft that a crash has left. */
    private static Path createEmptyFile(Path target) throws IOException {
        Files.deleteIfExists(pathFor(target));
        return Files.createFile(pathFor(target));
    }

    private static Path pathFor(Path target) {
        return target.resolveSibling("." + target.getFileName() + ".draft");
    }

    Connection connection() {
        return connection;
    }

    /** Makes another file readable as the schema {@code source} until {@link #detach}, and adds its columns. */
    void attach(StoredRuns source) throws SQLException {
        addColumns(source.columns().names());
        Database.execute(
                connection, "ATTACH ? AS source", source.path().toAbsolutePath().toUri() + "?mode=ro");
    }

    void detach() throws SQLException {
        Database.execute(connection, "DETACH source");
    }

    /** Appends those of the columns that it lacks, so that values which this release does not know are not lost. */
    void addColumns(List<String> columns) throws SQLException {
        StoredColumns present = StoredColumns.of(connection);
        for (String column : columns) {
            if (!present.has(column)) {
                Database.execute(connection, "ALTER TABLE main.runs ADD COLUMN " + StoredColumns.quoted(column));
            }
        }
    }

    /** Takes the target's place, and keeps what was there under each of these names. */
    void install(List<Path> backups) throws IOException, SQLException {
        connection.close();
        try (FileChannel channel = FileChannel.open(path, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
        if (hasContents(target)) {
            emptyLog();
            for (Path backup : backups) {
                backUp(backup);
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

    /** By a hard link, or else a copy. The target is not renamed, so it is never absent. */
    private void backUp(Path backup) throws IOException {
        Path second = withSuffix(path, ".bak");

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
