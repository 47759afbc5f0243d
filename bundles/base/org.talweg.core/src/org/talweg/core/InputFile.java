package org.talweg.core;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/**
 * A file that a user supplies, as it was when it was named. Two are equal if they have the same path and content, so
 * one can be the key of a {@link ContentCache}.
 *
 * @param path where it is
 * @param digest the SHA-256 of its content, in hexadecimal
 */
public record InputFile(Path path, String digest) {
    static final int LARGEST_MEBIBYTES = 16 << 10;

    /** File systems round their times, so a file this young may change again and keep its time. */
    private static final Duration SETTLING = Duration.ofSeconds(2);

    private static final ContentCache<List<Object>, String> DIGESTS = new ContentCache<>();

    /**
     * The file as it is now. It is read again only if its size or time has changed.
     *
     * @throws InputException if it is not a file that can be read
     */
    public static InputFile of(Path path) {
        try {
            BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class);
            if (!now.isRegularFile()) {
                throw new InputException(
                        "cannot read " + path + ": it is " + (now.isDirectory() ? "a folder" : "not an ordinary file"));
            }
            if (now.size() > (long) LARGEST_MEBIBYTES << 20) {
                throw new InputException(
                        path + " is larger than " + (LARGEST_MEBIBYTES >> 10) + " GiB, the limit for a problem's file");
            }
            Duration age = Duration.between(now.lastModifiedTime().toInstant(), Instant.now());
            if (age.abs().compareTo(SETTLING) < 0) {
                return new InputFile(path, digestOf(path));
            }
            List<Object> stamp =
                    List.of(path.toAbsolutePath(), now.size(), now.lastModifiedTime(), String.valueOf(now.fileKey()));
            if (!Files.isReadable(path)) {
                throw new AccessDeniedException(path.toString());
            }
            return new InputFile(path, DIGESTS.get(stamp, () -> digestOf(path)));
        } catch (IOException e) {
            throw FileAccess.failure("read", path, e);
        }
    }

    private static String digestOf(Path path) {
        try {
            return new Digest().add(Files.newInputStream(path)).finish();
        } catch (IOException e) {
            throw FileAccess.failure("read", path, e);
        }
    }

    @Override
    public String toString() {
        return path.toString();
    }
}
