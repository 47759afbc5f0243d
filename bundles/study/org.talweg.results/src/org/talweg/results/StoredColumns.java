package org.talweg.results;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The columns that the table {@code runs} has in one file. An older file may lack some that this release writes, and a
 * newer release or the user may have added others.
 *
 * @param names the columns in the table's order
 */
record StoredColumns(List<String> names) {
    /** Those of the connection's own file. */
    static StoredColumns of(Connection database) throws SQLException {
        List<String> names = new ArrayList<>();
        Database.query(database, "PRAGMA main.table_info(runs)", row -> names.add(RunDecoder.text(row, 2)));
        return new StoredColumns(List.copyOf(names));
    }

    /** The names as a list in SQL. */
    static String quoted(List<String> columns) {
        return columns.stream().map(StoredColumns::quoted).collect(Collectors.joining(", "));
    }

    /** The name as an identifier in SQL. */
    static String quoted(String column) {
        return '"' + column.replace("\"", "\"\"") + '"';
    }

    /** Like SQL, it ignores case. */
    boolean has(String column) {
        return names.stream().anyMatch(column::equalsIgnoreCase);
    }

    /** Whether it has every column that this release writes. */
    boolean isComplete() {
        return RunRows.NAMES.stream().allMatch(this::has);
    }

    /** Whether it has every column without which a file is damaged. */
    boolean hasRequired() {
        return RunRows.NAMES.stream().filter(RunRows::isRequired).allMatch(this::has);
    }

    /** The expression that reads one of Talweg's columns: NULL for an optional one that is absent. */
    String expression(String column) {
        return RunRows.isRequired(column) || has(column) ? column : "NULL";
    }
}
