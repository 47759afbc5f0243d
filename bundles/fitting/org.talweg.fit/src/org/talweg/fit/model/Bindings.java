package org.talweg.fit.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.talweg.catalog.Suggestions;
import org.talweg.core.InputException;
import org.talweg.data.Column;
import org.talweg.data.DataTable;

/** Decides which of a model's names stand for columns. The others are its parameters. */
final class Bindings {
    private static final String X = "x";
    private static final String Y = "y";
    private static final String TRANSPOSED =
            "The table seems to hold each variable in a row; transpose it, so that each has a column.";

    private final DataTable table;
    private final Map<String, Column> bound = new LinkedHashMap<>();

    Bindings(DataTable table, Settings settings) {
        this.table = table;
        for (Setting setting : List.of(Setting.X, Setting.Y)) {
            if (settings.has(setting)) {
                bound.put(setting.key(), setting.withName(() -> chosen(settings.get(setting))));
            }
        }
    }

    /** Binds those of the names that are columns' own, then those that resemble a column that is still free. */
    void match(List<String> names) {
        names.forEach(name -> only(name, column -> column.isCalled(name)));
        names.forEach(name ->
                only(name, column -> column.isNumeric() && column.resembles(name) && !bound.containsValue(column)));
    }

    /** Gives x and y, where they name no column, the numeric columns that are left, if those are just enough. */
    void matchByPosition(List<String> names) {
        List<String> open = Stream.of(X, Y)
                .filter(name -> names.contains(name) && !isBound(name))
                .toList();
        List<Column> free = table.columns().stream()
                .filter(column -> column.isNumeric() && !bound.containsValue(column))
                .toList();
        if (free.size() > open.size()) {
            // As the row numbers that R and pandas write.
            boolean hasHeader =
                    free.stream().anyMatch(column -> !column.headings().isEmpty());
            free = free.stream()
                    .filter(column -> !hasHeader || !column.headings().isEmpty())
                    .toList();
        }
        if (!open.isEmpty() && free.size() != open.size()) {
            String choice = "Use the columns' names in the model, or choose with the option"
                    + (open.size() > 1 ? "s 'x' and 'y'. " : " '" + open.getFirst() + "'. ");
            throw new InputException(table.source() + ": no column is called " + String.join(" or ", open) + ". "
                    + (table.seemsTransposed() ? "" : choice) + listing());
        }
        boolean yFirst = open.size() == 2
                && free.getFirst().hasWord(Y)
                && free.getLast().hasWord(X)
                && !free.getFirst().hasWord(X);
        for (int k = 0; k < open.size(); k++) {
            bound.put(open.get(k), (yFirst ? free.reversed() : free).get(k));
        }
    }

    boolean isHeading(String name) {
        return table.columns().stream().anyMatch(column -> column.resembles(name));
    }

    boolean isBound(String name) {
        return bound.containsKey(name);
    }

    /** The column that a name must stand for. */
    Column get(String name) {
        Column column = bound.get(name);
        if (column == null) {
            throw unknown(name);
        }
        return column;
    }

    String listing() {
        return table.seemsTransposed() ? TRANSPOSED : "The columns are " + String.join(", ", names()) + ".";
    }

    private List<String> names() {
        return table.columns().stream()
                .filter(Column::isNumeric)
                .map(Column::name)
                .toList();
    }

    private void only(String name, Predicate<Column> test) {
        List<Column> matches = table.columns().stream().filter(test).toList();
        if (isBound(name) || matches.isEmpty()) {
            return;
        }
        if (matches.size() > 1) {
            throw new InputException(table.source() + ": " + name + " may be the column col"
                    + (matches.get(0).position() + 1) + " or col"
                    + (matches.get(1).position() + 1) + "; use one of these names");
        }
        bound.put(name, matches.getFirst());
    }

    /** By its name, or else its number from 1. */
    private Column chosen(String text) {
        return Stream.<Predicate<Column>>of(
                        column -> column.isCalled(text),
                        column -> column.isCalled("col" + text),
                        column -> column.resembles(text))
                .flatMap(test -> table.columns().stream().filter(test))
                .findFirst()
                .orElseThrow(() -> unknown(text));
    }

    private InputException unknown(String name) {
        return new InputException(
                table.seemsTransposed()
                        ? "there is no column '" + name + "'. " + TRANSPOSED
                        : Suggestions.unknown("column", name, names()));
    }
}
