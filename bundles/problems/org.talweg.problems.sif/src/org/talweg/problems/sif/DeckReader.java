package org.talweg.problems.sif;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.talweg.catalog.Suggestions;
import org.talweg.core.InputException;
import org.talweg.core.LineReader;
import org.talweg.core.run.Footprint;

/** Sorts the lines of a SIF file into parts and sections. */
final class DeckReader {
    private static final int TAB_STOP = 8;
    private static final int CARD_COLUMNS = 72;

    /** A line with a sequence number in columns 73–80. The two blanks before it tell it from a long comment. */
    private static final Pattern NUMBERED = Pattern.compile(".{70}  [\\w ]{0,7}\\d");

    private static final int BYTES_PER_CARD = 1000;
    private static final int MOST_OTHER_LINES = 1_000_000;

    private final Path file;
    private final LineReader lines;
    private final Preamble preamble = new Preamble();
    private final List<Statement> data = new ArrayList<>();
    private final List<Card> pending = new ArrayList<>();
    private final Map<Section, List<Card>> elements = new EnumMap<>(Section.class);
    private final Map<Section, List<Card>> groups = new EnumMap<>(Section.class);
    private Optional<Card> name = Optional.empty();

    /** The heading that opened the part being read; ENDATA between parts. */
    private Section part = Section.ENDATA;

    private Section section = Section.ENDATA;
    private boolean free;
    private int otherLines;
    private long cardsLeft = (long) (Footprint.availableBytes() / BYTES_PER_CARD);

    private DeckReader(Path file, LineReader lines) {
        this.file = file;
        this.lines = lines;
    }

    static Deck read(Path file) {
        try (LineReader lines = new LineReader(file)) {
            return new DeckReader(file, lines).read();
        }
    }

    private Deck read() {
        for (Optional<String> line = lines.next(); line.isPresent(); line = lines.next()) {
            String text = withoutTabs(line.get()).stripTrailing();
            take(
                    free || !NUMBERED.matcher(text).matches()
                            ? text
                            : text.substring(0, CARD_COLUMNS).stripTrailing());
        }
        if (part != Section.ENDATA) {
            throw lines.error("the file ends before ENDATA");
        }
        return new Deck(name.orElseThrow(this::notSif), data, elements, groups, preamble);
    }

    private static String withoutTabs(String line) {
        if (line.indexOf('\t') < 0) {
            return line;
        }
        StringBuilder spaced = new StringBuilder();
        for (char c : line.toCharArray()) {
            spaced.append(c == '\t' ? " ".repeat(TAB_STOP - spaced.length() % TAB_STOP) : String.valueOf(c));
        }
        return spaced.toString();
    }

    private void take(String line) {
        if ((line.isEmpty() || line.startsWith("*") || part == Section.ENDATA) && ++otherLines > MOST_OTHER_LINES) {
            throw lines.error("more than " + MOST_OTHER_LINES + " lines are comments, blank or outside any part");
        }
        if (line.startsWith("*")) {
            if (part == Section.NAME || name.isEmpty()) {
                preamble.takeComment(line, section == Section.NAME, () -> Card.fixed(file, lines.number(), line));
            }
        } else if (line.isEmpty()) {
            return;
        } else if (part == Section.ENDATA) {
            openPart(line);
        } else if (free) {
            takeFree(line);
        } else if (line.startsWith(" ")) {
            add(Card.fixed(file, lines.number(), line));
        } else {
            String heading = line.substring(0, Math.min(line.length(), 14)).strip();
            open(Section.openedBy(line)
                    .orElseThrow(() -> lines.error(Suggestions.unknown("heading", heading, Section.allHeadings())
                            + " (a card begins with a blank)")));
        }
    }

    private void takeFree(String line) {
        int dollar = line.indexOf('$');
        String comment = dollar < 0 ? "" : line.substring(dollar);
        String[] cards = line.substring(0, line.length() - comment.length()).split(";");
        for (int k = 0; k < cards.length && part != Section.ENDATA; k++) {
            Optional<Section> heading = Section.openedBy(cards[k]);
            if (heading.isPresent()) {
                open(heading.get());
            } else if (!cards[k].isBlank()) {
                add(Card.free(file, lines.number(), cards[k], k == cards.length - 1 ? comment : ""));
            }
        }
    }

    /** Other text after a part is passed over: it is where files keep their Fortran routines. */
    private void openPart(String line) {
        Section opened =
                line.startsWith(" ") ? Section.ENDATA : Section.openedBy(line).orElse(Section.ENDATA);
        if (name.isEmpty()) {
            if (opened != Section.NAME) {
                throw notSif();
            }
            name = Optional.of(Card.fixed(file, lines.number(), line));
        } else if (opened != Section.ELEMENTS && opened != Section.GROUPS) {
            return;
        }
        part = opened;
        section = opened;
    }

    private void open(Section next) {
        if (next == Section.FREE_FORMAT || next == Section.FIXED_FORMAT) {
            free = next == Section.FREE_FORMAT;
            return;
        }
        data.addAll(Statement.nest(section, pending));
        pending.clear();
        if (next == Section.ENDATA) {
            part = next;
            free = false;
        } else if (next.holdsFunctions() == (part == Section.NAME) || next == Section.ELEMENTS) {
            throw lines.error(next.heading() + " cannot stand in the part that " + part.heading()
                    + " opens; is an ENDATA missing?");
        }
        section = next;
    }

    private void add(Card card) {
        if (--cardsLeft < 0) {
            throw card.error("the file has more cards than fit in memory");
        }
        if (part == Section.NAME) {
            pending.add(card);
            preamble.takeCard(card);
        } else if (!section.holdsFunctions()) {
            throw card.error("a card must come after TEMPORARIES, GLOBALS or INDIVIDUALS");
        } else if (section == Section.TEMPORARIES && "F".equals(card.code())) {
            throw card.refusal("external functions", card.second() + " is a Fortran routine");
        } else {
            addFunction(
                    card,
                    (part == Section.ELEMENTS ? elements : groups).computeIfAbsent(section, s -> new ArrayList<>()));
        }
    }

    private static void addFunction(Card card, List<Card> cards) {
        if (!card.code().endsWith("+")) {
            cards.add(card);
        } else if (cards.isEmpty() || !card.code().equals(cards.getLast().code() + "+")) {
            throw card.error("there is no card before this " + card.code() + " for it to continue");
        } else if (cards.getLast().expression().length() > 1 << 14) {
            throw card.error("the expression has too many continuations");
        } else {
            cards.add(cards.removeLast().continued(card.expression()));
        }
    }

    private InputException notSif() {
        return lines.error("a SIF file begins with NAME in column 1, after any comments");
    }
}
