package org.talweg.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.talweg.core.InputException;

/**
 * The chain of steps that brings a file's content from an earlier format to the current one.
 *
 * @param <T> the content, in the form that the steps work on
 * @param current the format that this release reads and writes
 * @param steps by format, the step from that format to the next
 */
public record Migrations<T>(int current, Map<Integer, Step<T>> steps) {
    /** Converts content from one format to the next. The format's number is not its concern. */
    public interface Step<T> {
        /** The converted content, which may be the same object. */
        T apply(T content) throws Exception;
    }

    /**
     * Applies every step from that format on, in order.
     *
     * @param name what messages call the file
     * @throws InputException if the format is newer than the current one, or a step is missing or fails
     */
    public T migrate(String name, int format, T content) {
        requireNotNewer(name, format);
        List<Step<T>> chain = new ArrayList<>();
        for (int from = format; from < current; from++) {
            Step<T> step = steps.get(from);
            if (step == null) {
                throw new InputException(name + " has format " + format
                        + ", and this Talweg has no migration from format " + from + " to " + (from + 1));
            }
            chain.add(step);
        }
        T migrated = content;
        for (int i = 0; i < chain.size(); i++) {
            try {
                migrated = chain.get(i).apply(migrated);
            } catch (Exception e) {
                throw new InputException(
                        "cannot migrate " + name + " from format " + (format + i) + " to " + (format + i + 1) + ": "
                                + e.getMessage() + "; the file is unchanged",
                        e);
            }
        }
        return migrated;
    }

    /**
     * Does nothing unless the format is newer than the current one.
     *
     * @throws InputException if it is
     */
    public void requireNotNewer(String name, int format) {
        if (format > current) {
            throw new InputException(
                    name + " has format " + format + " and needs a newer Talweg; this one reads format " + current);
        }
    }

    /** Where a writer keeps a file of that earlier format: {@code a.results} becomes {@code a.format-1.results.bak}. */
    public static Path backupOf(Path file, int format) {
        String name = String.valueOf(file.getFileName());
        int extension = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        return file.resolveSibling(
                name.substring(0, extension) + ".format-" + format + name.substring(extension) + ".bak");
    }
}
