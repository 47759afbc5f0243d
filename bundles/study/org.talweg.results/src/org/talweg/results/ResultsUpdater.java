package org.talweg.results;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.talweg.experiment.Migrations;

/** Updates an existing file for a new plan, and reuses each run that is still valid and still planned. */
final class ResultsUpdater {
    private final Path file;
    private final Path target;
    private final Header header;
    private final ReuseCriteria criteria;
    private final Migrations<Connection> migrations;
    private final BitSet valid = new BitSet();
    private final List<Path> backups = new ArrayList<>();
    private int stored;
    private boolean inPlace;

    /** For the file that messages call {@code file}, and whose real path is {@code target}. */
    ResultsUpdater(Path file, Path target, Header header, ReuseCriteria criteria, Migrations<Connection> migrations) {
        this.file = file;
        this.target = target;
        this.header = header;
        this.criteria = criteria;
        this.migrations = migrations;
    }

    /** Rewrites the header if only that has changed, and otherwise rebuilds the file. The caller holds the lock. */
    ReusedRuns update() throws IOException, SQLException {
        Header earlier = inspect();
        if (inPlace) {
            if (!earlier.equals(header)) {
                try (Connection database = Database.connect(target, false)) {
                    header.write(database);
                }
            }
            return new ReusedRuns(valid, 0);
        }
        try (Draft draft = Draft.create(target, header, migrations.current())) {
            ReusedRuns reused = new ReusedRuns(valid, stored);
            if (!valid.isEmpty()) {
                try (StoredRuns runs = new StoredRuns(file, migrations)) {
                    draft.attach(runs);
                    reused = copyValidRuns(draft.connection(), runs.columns());
                    draft.detach();
                }
            }
            if (reused.setAside() > 0) {
                backups.add(ResultsWriter.backupOf(target));
            }
            draft.install(backups);
            return reused;
        }
    }

    /** Finds the valid runs and whether the file can stay as it is, and returns its header. */
    private Header inspect() {
        try (StoredRuns runs = new StoredRuns(file, migrations)) {
            runs.requireSound();
            runs.migratedFrom().ifPresent(format -> backups.add(Migrations.backupOf(target, format)));
            Header earlier = runs.header();
            Predicate<RunSummary> isValid = criteria.validUnder(earlier);
            inPlace = runs.migratedFrom().isEmpty() && runs.columns().isComplete() && earlier.hasLayoutOf(header);
            runs.forEach(run -> {
                stored++;
                valid.set(run.position(), isValid.test(run));
                inPlace = inPlace
                        && valid.get(run.position())
                        && run.position() < header.results().plannedRuns()
                        && criteria.planned(run.position()).equals(run.identity());
            });
            return earlier;
        }
    }

    /** Finds each planned run by its key, and gives it its new position and labels. The index is on disk. */
    private ReusedRuns copyValidRuns(Connection database, StoredColumns columns) throws SQLException {
        database.setAutoCommit(false);
        Database.execute(
                database,
                "CREATE TEMP TABLE valid (key TEXT, position INTEGER, PRIMARY KEY (key, position)) WITHOUT ROWID");
        try (PreparedStatement index = database.prepareStatement(
                "INSERT INTO valid SELECT key, position FROM source.runs WHERE position = ?")) {
            for (int old = valid.nextSetBit(0); old >= 0; old = valid.nextSetBit(old + 1)) {
                Database.bind(index, old).execute();
            }
        }
        BitSet positions = new BitSet();
        BitSet used = new BitSet();
        try (PreparedStatement find = database.prepareStatement("SELECT position FROM valid WHERE key = ?");
                PreparedStatement copy = database.prepareStatement(copyStatement(columns))) {
            for (int position = 0; position < header.results().plannedRuns(); position++) {
                RunIdentity run = criteria.planned(position);
                try (ResultSet old = Database.bind(find, run.key()).executeQuery()) {
                    while (old.next()) {
                        used.set(old.getInt(1));
                        if (!positions.get(position)) {
                            Database.bind(copy, position, run.solver(), run.problem(), run.start(), old.getInt(1))
                                    .execute();
                            positions.set(position);
                        }
                    }
                }
            }
        }
        database.commit();
        database.setAutoCommit(true);
        return new ReusedRuns(positions, stored - used.cardinality());
    }

    private static String copyStatement(StoredColumns columns) {
        Map<String, String> given = Map.of("position", "?1", "solver", "?2", "problem", "?3", "start", "?4");
        return columns.names().stream()
                .map(column -> given.getOrDefault(column.toLowerCase(Locale.ROOT), StoredColumns.quoted(column)))
                .collect(Collectors.joining(
                        ", ",
                        "INSERT INTO main.runs (" + StoredColumns.quoted(columns.names()) + ") SELECT ",
                        " FROM source.runs WHERE position = ?5"));
    }
}
