package org.talweg.results;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The table {@code runs}: its columns, and a record's way into a row. SQLite stores NaN as NULL. */
final class RunRows {
    private static final List<Column> COLUMNS = columns();

    static final String CREATE = COLUMNS.stream()
            .map(column -> column.name() + " " + column.type())
            .collect(Collectors.joining(", ", "CREATE TABLE runs (", ")"));
    static final String INSERT =
            "INSERT INTO runs VALUES (" + String.join(", ", Collections.nCopies(COLUMNS.size(), "?")) + ")";

    private record Column(String name, String type, Function<RunRecord, Object> value) {}

    private RunRows() {}

    /** The parameters of {@link #INSERT}. */
    static Object[] values(RunRecord run) {
        return COLUMNS.stream().map(column -> column.value().apply(run)).toArray();
    }

    private static List<Column> columns() {
        List<Column> columns = new ArrayList<>();
        columns.add(new Column("position", "INTEGER PRIMARY KEY", RunRecord::position));
        columns.add(new Column("key", "TEXT", run -> run.identity().key()));
        columns.add(new Column("description", "TEXT", run -> run.identity().description()));
        Field.ALL.forEach(field -> columns.add(new Column(field.key(), field.sqlType(), field::stored)));
        columns.add(new Column("tallies", "TEXT", RunRows::tallies));
        columns.add(new Column(
                "x", "BLOB", run -> Blobs.ofVector(run.outcome().best().x())));
        columns.add(new Column(
                "last_iterate",
                "BLOB",
                run -> Blobs.ofVector(run.outcome().lastIterate().x())));
        columns.add(
                new Column("last_f", "REAL", run -> run.outcome().lastIterate().value()));
        columns.add(new Column(
                "last_gradient_norm", "REAL", run -> run.outcome().lastIterate().gradientNorm()));
        columns.add(new Column("trace", "BLOB", run -> Blobs.ofTrace(run.trace())));
        return List.copyOf(columns);
    }

    private static String tallies(RunRecord run) {
        JsonObject tallies = new JsonObject();
        run.outcome().counts().tallies().forEach(tallies::addProperty);
        return tallies.toString();
    }
}
