package org.talweg.results;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The table {@code runs}: its columns, and a record's value in each. SQLite stores NaN as NULL. */
final class RunRows {
    /** The columns of the first release, in their order. Later ones follow them. */
    static final List<String> FIRST_COLUMNS = List.of("""
            position key description problem n solver converged reason message f gradient_norm iterations evaluations
            function_evaluations gradient_evaluations jacobian_evaluations hessian_evaluations hessian_products restarts
            skipped_updates seconds objective_seconds known_minimum start solver_spec line_search tallies x last_iterate
            last_f last_gradient_norm trace""".split("\\s+"));

    /** Those of the first columns that no ranking uses, so that a file may lack them like any later column. */
    private static final Set<String> OPTIONAL = Set.of(
            "jacobian_evaluations",
            "hessian_evaluations",
            "hessian_products",
            "restarts",
            "skipped_updates",
            "objective_seconds");

    private static final List<Column> COLUMNS = columns();

    /** The columns that this release writes, in the order of {@link #values}. */
    static final List<String> NAMES = COLUMNS.stream().map(Column::name).toList();

    static final String CREATE = COLUMNS.stream()
            .map(column -> column.name() + " " + column.type())
            .collect(Collectors.joining(", ", "CREATE TABLE runs (", ")"));

    private record Column(String name, String type, Function<RunRecord, Object> value) {}

    private RunRows() {}

    /** Whether a file without that column is damaged. */
    static boolean isRequired(String column) {
        return FIRST_COLUMNS.contains(column) && !OPTIONAL.contains(column);
    }

    /** What follows {@code INSERT} in a statement with a parameter for each of those columns. */
    static String into(List<String> columns) {
        return "INTO runs (" + StoredColumns.quoted(columns) + ") VALUES ("
                + String.join(", ", Collections.nCopies(columns.size(), "?")) + ")";
    }

    /** The run's value in each of the {@link #NAMES}. */
    static Object[] values(RunRecord run) {
        return COLUMNS.stream().map(column -> column.value().apply(run)).toArray();
    }

    private static List<Column> columns() {
        List<Column> columns = new ArrayList<>();
        columns.add(new Column("position", "INTEGER PRIMARY KEY", RunRecord::position));
        columns.add(new Column("key", "TEXT", run -> run.identity().key()));
        columns.add(new Column(
                "description", "TEXT", run -> run.identity().description().json()));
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
        // The sort is stable, and only moves later fields behind the first columns.
        columns.sort(Comparator.comparing(column -> !FIRST_COLUMNS.contains(column.name())));
        return List.copyOf(columns);
    }

    private static String tallies(RunRecord run) {
        JsonObject tallies = new JsonObject();
        run.outcome().counts().tallies().forEach(tallies::addProperty);
        return tallies.toString();
    }
}
