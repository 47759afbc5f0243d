package org.talweg.results;

import static org.talweg.results.Database.execute;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.talweg.core.FileAccess;
import org.talweg.core.InputException;
import org.talweg.experiment.Migrations;

/** The one writer of a results file. It commits each run as it is added. For one thread at a time. */
public final class ResultsWriter implements AutoCloseable {
    private final Path file;
    private final WriterLock lock;
    private final ReusedRuns reused;
    private final Connection connection;
    private final PreparedStatement insert;

    private interface Preparation {
        ReusedRuns prepare(Path target) throws IOException, SQLException;
    }

    private ResultsWriter(Path file, Preparation preparation) throws IOException, SQLException {
        this.file = file;
        lock = new WriterLock(file);
        try {
            reused = preparation.prepare(lock.target());
            connection = Database.connect(lock.target(), false);
        } catch (IOException | SQLException | RuntimeException e) {
            lock.close();
            throw e;
        }
        try {
            // A log makes a commit cheap, and lets others read meanwhile.
            execute(connection, "PRAGMA journal_mode = WAL");
            execute(connection, "PRAGMA synchronous = NORMAL");
            insert = connection.prepareStatement("INSERT " + RunRows.into(RunRows.NAMES));
        } catch (SQLException e) {
            try (lock;
                    connection) {
                throw e;
            }
        }
    }

    /**
     * Begins a file with no runs. Earlier results there move to {@link #backupOf}.
     *
     * @throws InputException if the file cannot be written, or holds something else
     */
    public static ResultsWriter create(Path file, Results header) {
        return create(file, new Header(header, Map.of()));
    }

    /** The same with fingerprints, which let its runs be reused on resuming. */
    public static ResultsWriter create(Path file, Header header) {
        return open(file, target -> {
            if (Draft.hasContents(target)) {
                Database.requireResults(file, Database.MIGRATIONS);
            }
            return begin(target, header, Database.MIGRATIONS);
        });
    }

    /**
     * Continues a file, or begins it. One of an earlier format is migrated, and kept as {@link Migrations#backupOf}.
     *
     * @throws InputException if the file cannot be written, is damaged, or holds something else; it is then unchanged
     */
    public static ResultsWriter resume(Path file, Header header, ReuseCriteria criteria) {
        return resume(file, header, criteria, Database.MIGRATIONS);
    }

    /** The same with a given chain of migrations. */
    public static ResultsWriter resume(
            Path file, Header header, ReuseCriteria criteria, Migrations<Connection> migrations) {
        return open(
                file,
                target -> Draft.hasContents(target)
                        ? new ResultsUpdater(file, target, header, criteria, migrations).update()
                        : begin(target, header, migrations));
    }

    /** Where the results that were last replaced are kept. */
    public static Path backupOf(Path file) {
        return Draft.withSuffix(file, ".bak");
    }

    /** The stored runs that need not be repeated. */
    public ReusedRuns reused() {
        return reused;
    }

    /**
     * Stores a run.
     *
     * @throws InputException if it cannot be written
     */
    public void add(RunRecord run) {
        try {
            Database.bind(insert, RunRows.values(run)).execute();
        } catch (SQLException e) {
            throw Database.failure("write", file, e);
        }
    }

    @Override
    public void close() {
        try (lock;
                connection) {
            insert.close();
            Database.leaveLog(connection);
        } catch (IOException e) {
            throw FileAccess.failure("write", file, e);
        } catch (SQLException e) {
            throw Database.failure("write", file, e);
        }
    }

    private static ResultsWriter open(Path file, Preparation preparation) {
        try {
            return new ResultsWriter(file, preparation);
        } catch (IOException e) {
            throw FileAccess.failure("write", file, e);
        } catch (SQLException e) {
            throw Database.failure("write", file, e);
        }
    }

    private static ReusedRuns begin(Path target, Header header, Migrations<Connection> migrations)
            throws IOException, SQLException {
        try (Draft draft = Draft.create(target, header, migrations.current())) {
            draft.install(List.of(backupOf(target)));
        }
        return new ReusedRuns(new BitSet(), 0);
    }
}
