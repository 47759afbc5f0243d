package org.talweg.external.process;

import java.io.IOException;
import java.net.ProtocolException;

/**
 * The line with which a message begins.
 *
 * @param word its first word
 * @param rest what follows a space, if anything does
 */
public record Message(String word, String rest) {
    private static final int MOST_SHOWN = 80;
    private static final int LONGEST_TEXT = 1000;

    static Message parse(String line) {
        String[] parts = line.strip().split(" ", 2);
        return new Message(parts[0], parts.length > 1 ? parts[1] : "");
    }

    /** Whether the line is that word alone. */
    public boolean is(String expected) {
        return word.equals(expected) && rest.isEmpty();
    }

    /** The rest as words for the user. */
    public String text() {
        return shortened(rest, LONGEST_TEXT);
    }

    /** The complaint about this message where the protocol has another, which for {@code error} is its text. */
    public IOException unexpected(String expected) {
        return new ProtocolException(
                "error".equals(word)
                        ? "reported " + text()
                        : "sent '" + shortened(word + " " + rest, MOST_SHOWN) + "' where the protocol has " + expected);
    }

    private static String shortened(String text, int length) {
        return ProgramOutput.oneLine(text.length() > length ? text.substring(0, length) + "…" : text);
    }
}
