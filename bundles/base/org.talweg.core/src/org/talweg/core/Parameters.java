package org.talweg.core;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * The values with which a solver, line search or problem is created. The catalogue checks them against the
 * extension's declaration and fills in defaults, so a constructor only reads them. Immutable.
 */
public final class Parameters {
    /** No values; a start for {@link #with}. */
    public static final Parameters NONE = new Parameters(Map.of());

    private final Map<String, Object> values;

    private Parameters(Map<String, Object> values) {
        this.values = values;
    }

    /** These values and one more, which is a number, a Boolean, a String or an {@link InputFile}. */
    public Parameters with(String name, Object value) {
        Map<String, Object> extended = new LinkedHashMap<>(values);
        extended.put(name, value);
        return new Parameters(extended);
    }

    /** Whether there is a value; only a parameter that is declared without a default can lack one. */
    public boolean has(String name) {
        return values.containsKey(name);
    }

    /** The names that have a value. */
    public Set<String> names() {
        return Collections.unmodifiableSet(values.keySet());
    }

    /** The value of a {@code real} parameter. */
    public double real(String name) {
        return ((Number) value(name, Number.class)).doubleValue();
    }

    /** The value of an {@code integer} parameter; {@code inf} reads as {@link Integer#MAX_VALUE}. */
    public int integer(String name) {
        return ((Number) value(name, Number.class)).intValue();
    }

    /** The value of a {@code boolean} parameter. */
    public boolean flag(String name) {
        return (Boolean) value(name, Boolean.class);
    }

    /** The value of a {@code choice}, {@code text} or {@code formula} parameter. */
    public String text(String name) {
        return (String) value(name, String.class);
    }

    /** The value of a {@code file} parameter. */
    public InputFile file(String name) {
        return (InputFile) value(name, InputFile.class);
    }

    private Object value(String name, Class<?> type) {
        Object value = values.get(name);
        if (value == null || !type.isInstance(value)) {
            throw new IllegalArgumentException(
                    "there is no " + type.getSimpleName() + " parameter '" + name + "' among " + values);
        }
        return value;
    }

    @Override
    public String toString() {
        return values.toString();
    }
}
