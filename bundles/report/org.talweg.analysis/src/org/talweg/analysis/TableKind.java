package org.talweg.analysis;

import java.util.List;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import org.talweg.figure.Tabulation;

/** The tables that can be made of a {@link Comparison}. */
public enum TableKind {
    /** Each solver's rank, and its totals over the problems that all solved. */
    TOTALS("Totals"),
    /** The baseline against each other solver. */
    STATISTICS("Statistics"),
    /** The runs that converged to a higher minimum than another. */
    MINIMA("Different minima");

    private final String label;

    TableKind(String label) {
        this.label = label;
    }

    /**
     * The kind with that id.
     *
     * @throws InputException if there is none
     */
    public static TableKind ofId(String id) {
        return Ids.find("table", id, values());
    }

    /** The name in options, such as {@code totals}. */
    public String id() {
        return Ids.of(this);
    }

    /** The name for a menu or a heading. */
    public String label() {
        return label;
    }

    /** The table; it may have no rows. */
    public Tabulation of(Comparison comparison) {
        return switch (this) {
            case TOTALS -> new Totals(comparison).table();
            case STATISTICS -> new Statistics(comparison).table();
            case MINIMA ->
                Tabulation.of(
                        "Runs that converged to a higher minimum than another",
                        2,
                        List.of("Problem", "Solver", "f", "Lowest f"),
                        comparison.otherMinima().stream()
                                .map(other -> List.of(
                                        other.run().identity().problemCase(),
                                        other.run().identity().solver(),
                                        Numbers.rounded(
                                                other.run().outcome().best().value(), 6),
                                        Numbers.rounded(other.lowest(), 6)))
                                .toList(),
                        List.of(ComparisonWarnings.minima(comparison).orElse("All runs that converged agree in f.")));
        };
    }
}
