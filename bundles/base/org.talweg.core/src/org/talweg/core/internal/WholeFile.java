package org.talweg.core.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.talweg.core.FileAccess;
import org.talweg.core.InputException;

/** Reads a user's file into memory, up to a limit. */
public final class WholeFile {
    private WholeFile() {}

    /**
     * The file's bytes. An ordinary file that is too large is refused unread, and a pipe once it has given too much.
     *
     * @param what the kind of file, as in "an experiment"
     * @throws InputException if it is too large or cannot be read
     */
    public static byte[] read(Path file, int mebibytes, String what) {
        requireAtMost(file, mebibytes, what);
        try (InputStream stream = Files.newInputStream(file)) {
            byte[] bytes = stream.readNBytes(mebibytes << 20);
            if (stream.read() >= 0) {
                throw tooLarge(file, mebibytes, what);
            }
            return bytes;
        } catch (IOException e) {
            throw FileAccess.failure("read", file, e);
        }
    }

    /** Throws an {@link InputException} if the file is known to be too large. */
    public static void requireAtMost(Path file, int mebibytes, String what) {
        if (file.toFile().length() > (long) mebibytes << 20) {
            throw tooLarge(file, mebibytes, what);
        }
    }

    private static InputException tooLarge(Path file, int mebibytes, String what) {
        String limit = mebibytes % 1024 == 0 ? mebibytes / 1024 + " GiB" : mebibytes + " MiB";
        return new InputException(file + " is larger than " + limit + ", the limit for " + what);
    }
}
