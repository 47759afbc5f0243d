package org.talweg.runner;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.talweg.core.InputException;
import org.talweg.results.Results;

/**
 * One of several shares of an experiment's runs, which differ in size by one run at most.
 *
 * @param index which one, from 1
 * @param count how many there are
 */
public record Shard(int index, int count) {
    /** All the runs. */
    public static final Shard WHOLE = new Shard(1, 1);

    private static final Pattern WRITTEN = Pattern.compile("\\s*(\\d{1,9})\\s*/\\s*(\\d{1,9})\\s*");

    /**
     * Reads the form {@code I/N}.
     *
     * @throws InputException if that is not it
     */
    public static Shard parse(String text) {
        Matcher parts = WRITTEN.matcher(text);
        Shard shard = parts.matches()
                ? new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)))
                : new Shard(0, 0);
        if (shard.index < 1 || shard.index > shard.count) {
            throw new InputException("a shard is written I/N, with I from 1 to N, as in 2/8; not '" + text + "'");
        }
        return shard;
    }

    /**
     * Whether the run at that position is one of its own. Runs are dealt in rounds, each beginning at a scrambled
     * shard, so that no solver stays on one machine whatever the number of solvers.
     */
    public boolean holds(int position) {
        long first = (position / count * 0x9E3779B97F4A7C15L >>> Integer.SIZE) * count >>> Integer.SIZE;
        return (position + first) % count == index - 1;
    }

    /** The inverse of {@link #fileFor}, if the file is named so. */
    public static Optional<Path> wholeOf(Path part) {
        String name = String.valueOf(part.getFileName());
        String whole = name.replaceFirst("\\.shard-\\d+-of-\\d+(?=\\.results$)", "");
        return whole.equals(name) ? Optional.empty() : Optional.of(part.resolveSibling(whole));
    }

    /** Its own file, for an experiment whose results are in the given one. */
    public Path fileFor(Path results) {
        String stem = results.getFileName().toString().replaceFirst("(?i)\\.results$", "");
        return results.resolveSibling(stem + ".shard-" + index + "-of-" + count + Results.EXTENSION);
    }
}
