package org.talweg.results;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.BitSet;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Brings an existing file into line with an experiment, keeping each run that is still valid and still planned. */
final class ResultsUpdater {
    private final Path target;
    private final Header header;
    private final ReuseCriteria inheritance;
    private final BitSet valid = new BitSet();
    private int stored;
    private boolean inPlace;

    ResultsUpdater(Path target, Header header, ReuseCriteria inheritance) {
        this.target = target;
        this.header = header;
        this.inheritance = inheritance;
    }

    /** Does it; the caller holds the lock. The file is named so in messages. */
    ReusedRuns perform(Path file) throws IOException, SQLException {
        Header earlier = survey(file);
        if (inPlace) {
            if (!earlier.equals(header)) {
                try (Connection database = Database.connect(target, false)) {
                    header.write(database);
                }
            }
            return new ReusedRuns(valid, 0);
        }
        try (Draft draft = new Draft(target, header)) {
            ReusedRuns kept = valid.isEmpty() ? new ReusedRuns(valid, stored) : copyValidRuns(draft);
            draft.install(kept.setAside() > 0);
            return kept;
        }
    }

    private Header survey(Path file) {
        try (StoredRuns runs = new StoredRuns(file)) {
            runs.requireSound();
            Header earlier = runs.header();
            Predicate<RunSummary> isValid = inheritance.validUnder(earlier);
            inPlace = earlier.hasLayoutOf(header);
            runs.forEach(run -> {
                stored++;
                valid.set(run.position(), isValid.test(run));
                inPlace = inPlace
                        && valid.get(run.position())
                        && run.position() < header.results().plannedRuns()
                        && inheritance.planned(run.position()).equals(run.identity());
            });
            return earlier;
        }
    }

    /** Finds each planned run by its key, and gives it its new position and labels. The index is on disk. */
    private ReusedRuns copyValidRuns(Draft draft) throws SQLException {
        Connection database = draft.connection();
        draft.attach(target);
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
                PreparedStatement copy = database.prepareStatement(copyStatement(draft))) {
            for (int position = 0; position < header.results().plannedRuns(); position++) {
                RunIdentity run = inheritance.planned(position);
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
        return new ReusedRuns(positions, stored - used.cardinality());
    }

    private static String copyStatement(Draft draft) throws SQLException {
        Map<String, String> given = Map.of("position", "?1", "solver", "?2", "problem", "?3", "start", "?4");
        return draft.columns().stream()
                .map(column -> given.getOrDefault(column, column))
                .collect(Collectors.joining(
                        ", ", "INSERT INTO main.runs SELECT ", " FROM source.runs WHERE position = ?5"));
    }
}
