package org.talweg.export;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.talweg.analysis.Comparison;
import org.talweg.analysis.FigureKind;
import org.talweg.analysis.Ids;
import org.talweg.catalog.Suggestions;
import org.talweg.core.InputException;
import org.talweg.figure.Figure;

/**
 * A kind of figure that can be exported from results.
 *
 * @param id its name in options
 * @param label its name for people
 * @param traits what sets it apart
 * @param subjects what there is a figure of: nothing if the kind does not apply, and "" if there is just one
 * @param drawer draws it
 */
public record FigureChoice(
        String id, String label, Set<Trait> traits, Function<Comparison, List<String>> subjects, Drawer drawer) {
    /** All of them, the performance profile first. */
    public static final List<FigureChoice> ALL = Stream.concat(
                    Arrays.stream(FigureKind.values()).map(FigureChoice::of), RunFigures.all().stream())
            .toList();

    /** What sets a kind of figure apart. */
    public enum Trait {
        /** It runs solvers again or grows with the runs, so a report has it only when asked. */
        ON_REQUEST,
        /** What it shows can be chosen. */
        HAS_VARIANTS,
        /** It shows whole runs, unless it is given an iteration to end at. */
        CAN_END_EARLY,
        /** It is of one iteration. */
        HAS_ITERATION
    }

    /**
     * Which figure of a kind.
     *
     * @param subject one of the kind's subjects; by default the first
     * @param iteration the iteration, if the kind has one
     * @param variant what it shows, if the kind has variants
     */
    public record Pick(Optional<String> subject, OptionalLong iteration, Optional<String> variant) {
        /** The first. */
        public static final Pick FIRST = new Pick(Optional.empty(), OptionalLong.empty());

        /** The usual variant. */
        public Pick(Optional<String> subject, OptionalLong iteration) {
            this(subject, iteration, Optional.empty());
        }

        Pick of(Optional<String> otherSubject) {
            return new Pick(otherSubject, iteration, variant);
        }
    }

    /** Draws one kind of figure, and says what it had to leave out. */
    public interface Drawer {
        /** The figure, or an empty one that says why there is none. */
        Figure draw(Source source, Pick pick, Consumer<String> warn);
    }

    private static FigureChoice of(FigureKind kind) {
        return new FigureChoice(
                kind.id(),
                kind.label(),
                Set.of(),
                kind::subjects,
                (source, pick, warn) -> pick.subject()
                        .map(name -> kind.of(source.comparison(), name))
                        .orElseGet(() -> kind.of(source.comparison())));
    }

    /**
     * The one with that id.
     *
     * @throws InputException if there is none
     */
    public static FigureChoice ofId(String id) {
        return Ids.find("figure", id, ALL, FigureChoice::id);
    }

    /** A problem may be named without its size, if it has only one. */
    Figure draw(Source source, Pick pick, Consumer<String> warn) {
        Optional<String> subject = pick.subject().map(name -> fullName(name, subjects.apply(source.comparison())));
        return drawer.draw(source, pick.of(subject), warn);
    }

    private String fullName(String name, List<String> names) {
        if (names.contains(name)) {
            return name;
        }
        if (names.equals(List.of(""))) {
            throw new InputException("there is only one " + id + ", so it takes no subject");
        }
        List<String> cases =
                names.stream().filter(full -> full.startsWith(name + ", ")).toList();
        if (cases.size() != 1) {
            throw new InputException(Suggestions.unknown("subject of " + id, name, cases.isEmpty() ? names : cases));
        }
        return cases.getFirst();
    }
}
