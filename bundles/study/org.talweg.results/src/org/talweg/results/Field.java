package org.talweg.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.talweg.core.run.Count;

/** A scalar of a run, under the one name that it has in JSON, in CSV and in a results file. */
public final class Field {
    /** All of them, in the order of the CSV columns. Scripts rely on that order, so new ones go at the end. */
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

    /** The run's value: a String, Boolean, Integer, Long or Double. Empty if it is not finite or was not recorded. */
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
        Stream.of(
                        Count.ITERATIONS,
                        Count.EVALUATIONS,
                        Count.FUNCTION_EVALUATIONS,
                        Count.GRADIENT_EVALUATIONS,
                        Count.JACOBIAN_EVALUATIONS,
                        Count.HESSIAN_EVALUATIONS,
                        Count.HESSIAN_PRODUCTS,
                        Count.RESTARTS,
                        Count.SKIPPED_UPDATES)
                .forEach(count -> fields.add(ofCount(count)));
        fields.add(new Field("seconds", "REAL", run -> run.outcome().seconds()));
        fields.add(new Field("objective_seconds", "REAL", run -> run.outcome().objectiveSeconds()));
        fields.add(new Field("known_minimum", "REAL", RunRecord::knownMinimum));
        fields.add(new Field("start", "TEXT", run -> run.identity().start()));
        fields.add(new Field("solver_spec", "TEXT", run -> run.identity().solverSpec()));
        fields.add(new Field("line_search", "TEXT", run -> run.identity().lineSearch()));
        // A count that is not placed above comes last.
        Set<String> placed = fields.stream().map(Field::key).collect(Collectors.toSet());
        Arrays.stream(Count.values())
                .filter(count -> !placed.contains(count.key()))
                .forEach(count -> fields.add(ofCount(count)));
        return List.copyOf(fields);
    }

    /** A count that was not recorded is NaN, which SQLite stores as NULL. */
    private static Field ofCount(Count count) {
        return new Field(
                count.key(),
                "INTEGER",
                run -> run.unrecorded().contains(count)
                        ? (Object) Double.NaN
                        : (Object) run.outcome().counts().get(count));
    }
}
