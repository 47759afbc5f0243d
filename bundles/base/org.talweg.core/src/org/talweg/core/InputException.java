package org.talweg.core;

import java.util.stream.Collectors;

/** Something that a user typed or supplied cannot be used. The message names the cause and is shown as it is. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** A longer line can only be quoting input, and loses its middle. */
    private static final int LONGEST_LINE = 4000;

    private static final int KEPT_AT_EACH_END = 200;

    /** Creates the error from a message for the user. */
    public InputException(String message) {
        super(shortened(message));
    }

    /** Creates the error from a message for the user and the fault behind it. */
    public InputException(String message, Throwable cause) {
        super(shortened(message), cause);
    }

    private static String shortened(String message) {
        if (String.valueOf(message).length() <= LONGEST_LINE) {
            return message;
        }
        return message.lines()
                .map(line -> line.length() <= LONGEST_LINE
                        ? line
                        : line.substring(0, line.offsetByCodePoints(0, KEPT_AT_EACH_END)) + " … "
                                + line.substring(line.offsetByCodePoints(line.length(), -KEPT_AT_EACH_END)))
                .collect(Collectors.joining("\n"));
    }
}
