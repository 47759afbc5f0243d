package org.talweg.results;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.talweg.core.FileAccess;
import org.talweg.core.InputException;
import org.talweg.core.run.Reason;
import org.talweg.experiment.Migrations;

/** Joins files that each hold some of one experiment's runs. */
public final class Merger {
    private Merger() {}

    /**
     * What a merged file holds.
     *
     * @param runs how many runs
     * @param plannedRuns how many the experiment has
     */
    public record Merged(int runs, int plannedRuns) {}

    /**
     * Writes all the runs of the parts, and those that the output has already, to the output. Of a run that is in
     * several, the first with numbers is taken. The parts are left as they are. An output of an
     * earlier format is migrated, and kept as {@link Migrations#backupOf}.
     *
     * @throws InputException if a file cannot be used, or is of another experiment; the output is then unchanged
     */
    public static Merged merge(List<Path> parts, Path output) {
        return merge(parts, output, Database.MIGRATIONS);
    }

    /** The same with a given chain of migrations. */
    public static Merged merge(List<Path> parts, Path output, Migrations<Connection> migrations) {
        try (WriterLock lock = new WriterLock(output)) {
            List<Path> sources = new ArrayList<>(parts);
            List<Path> backups = new ArrayList<>();
            Header header = commonHeader(parts, migrations);
            if (Draft.hasContents(lock.target())) {
                difference(checkedHeader(output, migrations), header).ifPresent(difference -> {
                    throw new InputException("the output " + output + " and " + parts.getFirst() + difference
                            + "; move the output away, or name another");
                });
                sources.addFirst(output);
                try (StoredRuns runs = new StoredRuns(output, migrations)) {
                    runs.migratedFrom().ifPresent(format -> backups.add(Migrations.backupOf(lock.target(), format)));
                }
            }
            try (Draft draft = Draft.create(lock.target(), header, migrations.current())) {
                for (Path source : sources) {
                    try (StoredRuns runs = new StoredRuns(source, migrations)) {
                        draft.attach(runs);
                        copy(source, runs.columns(), draft.connection());
                        draft.detach();
                    }
                }
                int runs = Database.number(draft.connection(), "SELECT count(*) FROM runs");
                draft.install(backups);
                return new Merged(runs, header.results().plannedRuns());
            }
        } catch (IOException e) {
            throw FileAccess.failure("write", output, e);
        } catch (SQLException e) {
            throw Database.failure("write", output, e);
        }
    }

    private static Header commonHeader(List<Path> sources, Migrations<Connection> migrations) {
        if (sources.isEmpty()) {
            throw new InputException("there is nothing to merge");
        }
        Header first = checkedHeader(sources.getFirst(), migrations);
        for (Path source : sources.subList(1, sources.size())) {
            difference(first, checkedHeader(source, migrations)).ifPresent(difference -> {
                throw new InputException(sources.getFirst() + " and " + source + difference);
            });
        }
        return first;
    }

    /** Completes a sentence that begins with the two files' names. */
    private static Optional<String> difference(Header first, Header second) {
        if (!first.isLike(second)) {
            return Optional.of(" hold different experiments");
        }
        return Stream.concat(first.fingerprints().keySet().stream(), second.fingerprints().keySet().stream())
                .filter(name -> !Objects.equals(
                        first.fingerprints().get(name), second.fingerprints().get(name)))
                .findFirst()
                .map(" were run with different versions of the "::concat);
    }

    private static Header checkedHeader(Path file, Migrations<Connection> migrations) {
        try (StoredRuns runs = new StoredRuns(file, migrations)) {
            runs.requireSound();
            return runs.header();
        }
    }

    private static void copy(Path source, StoredColumns columns, Connection database) throws SQLException {
        Database.query(
                database,
                "SELECT a.solver, a.problem FROM source.runs a JOIN main.runs b USING (position)"
                        + " WHERE a.key <> b.key LIMIT 1",
                row -> {
                    throw new InputException(source + " has " + RunDecoder.text(row, 1) + " on "
                            + RunDecoder.text(row, 2) + " with other settings than the files before it");
                });
        Database.execute(
                database,
                "DELETE FROM main.runs WHERE reason IN (?1, ?2)"
                        + " AND (SELECT reason FROM source.runs a WHERE a.position = runs.position) NOT IN (?1, ?2)",
                Reason.ERROR.label(),
                Reason.REFUSED.label());
        String names = StoredColumns.quoted(columns.names());
        Database.execute(
                database, "INSERT OR IGNORE INTO main.runs (" + names + ") SELECT " + names + " FROM source.runs");
    }
}
