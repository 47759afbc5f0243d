package org.talweg.export;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.talweg.analysis.Comparison;
import org.talweg.analysis.Ids;
import org.talweg.analysis.TableKind;
import org.talweg.core.InputException;
import org.talweg.figure.Tabulation;

/**
 * A table that can be exported from results.
 *
 * @param id its name in options
 * @param label its name for people
 * @param maker makes it
 */
public record TableChoice(String id, String label, Function<Comparison, Tabulation> maker) {
    /** One row for each run. As CSV it has every scalar of a run. */
    public static final TableChoice RUNS = new TableChoice("runs", "Runs", Listings::runs);

    static final TableChoice SOLVERS = new TableChoice("solvers", "Solvers and their settings", Listings::solvers);

    /** Those that are written when none is asked for, if they have rows. */
    public static final List<TableChoice> USUAL = Stream.concat(
                    Arrays.stream(TableKind.values()).map(kind -> new TableChoice(kind.id(), kind.label(), kind::of)),
                    Stream.of(new TableChoice("costs", "Cost on each problem", Listings::costs)))
            .toList();

    /** All of them. */
    public static final List<TableChoice> ALL =
            Stream.concat(USUAL.stream(), Stream.of(SOLVERS, RUNS)).toList();

    /**
     * The one with that id.
     *
     * @throws InputException if there is none
     */
    public static TableChoice ofId(String id) {
        return Ids.find("table", id, ALL, TableChoice::id);
    }
}
