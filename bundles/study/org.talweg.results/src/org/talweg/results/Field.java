package org.talweg.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.talweg.core.run.Count;

/** A scalar of a run, under the one name that it has in JSON, in CSV and in a results file. */
public final class Field {
    /** All of them, in the order of a table's columns. Scripts rely on that order, so add new ones at the end. */
    public static final List<Field> ALL = all();

    private final String key;
    private final String sqlType;
    private final Function<RunRecord, Object> getter;

    private Field(String key, String sqlType, Function<RunRecord, Object> getter) {
        this.key = key;
        this.sqlType = sqlType;
        this.getter = getter;
    }

    /** The name, such as {@code gradient_norm}. */
    public String key() {
        return key;
    }

    /** The run's value: a String, Boolean, Integer, Long or Double. Empty for a number that is not finite. */
    public Optional<Object> of(RunRecord run) {
        Object value = stored(run);
        return value instanceof Double real && !Double.isFinite(real) ? Optional.empty() : Optional.of(value);
    }

    Object stored(RunRecord run) {
        return getter.apply(run);
    }

    String sqlType() {
        return sqlType;
    }

    private static List<Field> all() {
        List<Field> fields = new ArrayList<>();
        fields.add(new Field("problem", "TEXT", run -> run.identity().problem()));
        fields.add(new Field("n", "INTEGER", run -> run.identity().n()));
        fields.add(new Field("solver", "TEXT", run -> run.identity().solver()));
        fields.add(new Field("converged", "INTEGER", run -> run.outcome().converged()));
        fields.add(new Field("reason", "TEXT", run -> run.outcome().reason().label()));
        fields.add(new Field("message", "TEXT", run -> run.outcome().message()));
        fields.add(new Field("f", "REAL", run -> run.outcome().best().value()));
        fields.add(
                new Field("gradient_norm", "REAL", run -> run.outcome().best().gradientNorm()));
        for (Count count : Count.values()) {
            fields.add(new Field(
                    count.key(), "INTEGER", run -> run.outcome().counts().get(count)));
        }
        fields.add(new Field("seconds", "REAL", run -> run.outcome().seconds()));
        fields.add(new Field("objective_seconds", "REAL", run -> run.outcome().objectiveSeconds()));
        fields.add(new Field("known_minimum", "REAL", RunRecord::knownMinimum));
        fields.add(new Field("start", "TEXT", run -> run.identity().start()));
        fields.add(new Field("solver_spec", "TEXT", run -> run.identity().solverSpec()));
        fields.add(new Field("line_search", "TEXT", run -> run.identity().lineSearch()));
        return List.copyOf(fields);
    }
}
