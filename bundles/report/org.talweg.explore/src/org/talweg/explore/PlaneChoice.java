package org.talweg.explore;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.talweg.core.InputException;

/** Which plane of the problem's space the contours show. It passes through the best point of the run in focus. */
public sealed interface PlaneChoice {
    /** The first two variables. */
    PlaneChoice FIRST_TWO = new Axes(0, 1);

    /** The plane that also holds the run's start, and its iterate farthest from the line between the two. */
    PlaneChoice OF_PATH = new OfPath();

    /**
     * Reads {@code path}, or the numbers from 1 of two variables, as in {@code 1,3}.
     *
     * @throws InputException if the text is neither
     */
    static PlaneChoice parse(String text) {
        if ("path".equals(text.strip())) {
            return OF_PATH;
        }
        Matcher pair = Pattern.compile("(\\d{1,9})\\s*,\\s*(\\d{1,9})").matcher(text.strip());
        if (!pair.matches()) {
            throw new InputException("expected two variables such as 1,3, or path, not '" + text + "'");
        }
        return new Axes(Integer.parseInt(pair.group(1)) - 1, Integer.parseInt(pair.group(2)) - 1);
    }

    /**
     * The plane of two variables.
     *
     * @param across the index, from 0, of the one on the horizontal axis
     * @param up that of the one on the vertical axis
     */
    record Axes(int across, int up) implements PlaneChoice {}

    /** See {@link #OF_PATH}. */
    record OfPath() implements PlaneChoice {}
}
