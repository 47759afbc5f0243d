package org.talweg.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * What can be told of a results file without opening it.
 *
 * @param key which file has the name, where the system says so
 * @param size its length in bytes
 * @param modified when it was last written, in nanoseconds
 * @param logSize the length of the write-ahead log beside it, or 0
 * @param logModified when that was last written, or 0 if it is empty
 */
record FileStamp(String key, long size, long modified, long logSize, long logModified) {
    static final FileStamp MISSING = new FileStamp("", 0, 0, 0, 0);

    static FileStamp of(Path file) {
        try {
            Path real = file.toRealPath();
            BasicFileAttributes database = Files.readAttributes(real, BasicFileAttributes.class);
            Optional<BasicFileAttributes> log = log(real).filter(found -> found.size() > 0);
            return new FileStamp(
                    String.valueOf(database.fileKey()),
                    database.size(),
                    modified(database),
                    log.map(BasicFileAttributes::size).orElse(0L),
                    log.map(FileStamp::modified).orElse(0L));
        } catch (IOException e) {
            return MISSING;
        }
    }

    boolean isOfSameFile(FileStamp other) {
        return key.equals(other.key);
    }

    /** Whether a writer is at work, or was killed. */
    boolean hasLog() {
        return logSize > 0;
    }

    private static Optional<BasicFileAttributes> log(Path database) {
        try {
            return Optional.of(Files.readAttributes(Path.of(database + "-wal"), BasicFileAttributes.class));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static long modified(BasicFileAttributes attributes) {
        return attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS);
    }
}
