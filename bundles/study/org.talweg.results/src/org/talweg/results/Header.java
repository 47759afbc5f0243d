package org.talweg.results;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Everything in a results file except its runs.
 *
 * @param results the experiment, with no runs
 * @param fingerprints digests of the code and files that give the runs, by a name such as {@code solver bfgs}
 */
public record Header(Results results, Map<String, String> fingerprints) {
    /** Whether runs under the two headers are runs of one and the same experiment. */
    boolean isLike(Header other) {
        return results.experiment().equals(other.results.experiment()) && hasLayoutOf(other);
    }

    /** Whether a position stands for the same solver under both. */
    boolean hasLayoutOf(Header other) {
        return results.solvers().equals(other.results.solvers())
                && results.plannedRuns() == other.results.plannedRuns();
    }

    static Header read(Connection database) throws SQLException {
        List<String> solvers = new ArrayList<>();
        Database.query(
                database, "SELECT label FROM solvers ORDER BY position", row -> solvers.add(RunDecoder.text(row, 1)));
        Map<String, String> versions = named(database, "versions", "version");
        List<Results> found = new ArrayList<>();
        Database.query(
                database,
                "SELECT text, planned_runs FROM experiment",
                row -> found.add(new Results(
                        RunDecoder.text(row, 1), versions, solvers, row.getInt("planned_runs"), List.of())));
        if (found.isEmpty()) {
            throw new IllegalArgumentException("the experiment is missing");
        }
        boolean fingerprinted =
                Database.number(database, "SELECT count(*) FROM sqlite_master WHERE name = 'fingerprints'") > 0;
        return new Header(found.getFirst(), fingerprinted ? named(database, "fingerprints", "digest") : Map.of());
    }

    /** Replaces the header that the database has, if any, in one transaction. */
    void write(Connection database) throws SQLException {
        database.setAutoCommit(false);
        table(database, "experiment", "text TEXT, planned_runs INTEGER");
        Database.execute(database, "INSERT INTO experiment VALUES (?, ?)", results.experiment(), results.plannedRuns());
        table(database, "solvers", "position INTEGER PRIMARY KEY, label TEXT");
        for (int i = 0; i < results.solvers().size(); i++) {
            Database.execute(
                    database,
                    "INSERT INTO solvers VALUES (?, ?)",
                    i,
                    results.solvers().get(i));
        }
        writeNamed(database, "versions", "version", results.versions());
        writeNamed(database, "fingerprints", "digest", fingerprints);
        database.commit();
        database.setAutoCommit(true);
    }

    private static Map<String, String> named(Connection database, String table, String column) throws SQLException {
        Map<String, String> values = new TreeMap<>();
        Database.query(
                database,
                "SELECT name, " + column + " FROM " + table,
                row -> values.put(RunDecoder.text(row, 1), RunDecoder.text(row, 2)));
        return values;
    }

    private static void writeNamed(Connection database, String table, String column, Map<String, String> values)
            throws SQLException {
        table(database, table, "name TEXT PRIMARY KEY, " + column + " TEXT");
        for (Map.Entry<String, String> value : values.entrySet()) {
            Database.execute(database, "INSERT INTO " + table + " VALUES (?, ?)", value.getKey(), value.getValue());
        }
    }

    private static void table(Connection database, String name, String columns) throws SQLException {
        Database.execute(database, "CREATE TABLE IF NOT EXISTS " + name + " (" + columns + ")");
        Database.execute(database, "DELETE FROM " + name);
    }
}
