package org.talweg.results;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.talweg.core.InputException;

/** The exclusive lock for writing a results file: a system lock on a file beside it, which a crash releases. */
final class WriterLock implements AutoCloseable {
    /** A second channel in this process would release the system's lock as it closed, so none is opened. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path target;
    private final Path path;
    private final FileChannel channel;

    /** Takes the lock, or throws. */
    WriterLock(Path results) throws IOException {
        boolean exists = Files.exists(results);
        target = exists
                ? results.toRealPath()
                : results.toAbsolutePath().resolveSibling(".").toRealPath().resolve(results.getFileName());
        if (exists && !Files.isRegularFile(target)) {
            throw Database.foreign(results);
        }
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(results.toString());
        }
        path = Draft.withSuffix(target, ".lock");
        if (!HELD.add(path)) {
            throw taken(results);
        }
        try {
            channel = lock(results);
        } catch (IOException | RuntimeException e) {
            HELD.remove(path);
            throw e;
        }
    }

    /** The real path of the results. */
    Path target() {
        return target;
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            Files.deleteIfExists(path);
        } finally {
            HELD.remove(path);
        }
    }

    private FileChannel lock(Path results) throws IOException {
        FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE)
                .close();
        Optional<String> before = inode();
        FileChannel opened = FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        boolean locked = false;
        try {
            // The holder deletes the file on release, and a lock on a deleted file excludes nobody.
            locked = opened.tryLock() != null && before.isPresent() && before.equals(inode());
        } finally {
            if (!locked) {
                opened.close();
            }
        }
        if (!locked) {
            throw taken(results);
        }
        return opened;
    }

    private Optional<String> inode() throws IOException {
        try {
            return Optional.of(String.valueOf(
                    Files.readAttributes(path, BasicFileAttributes.class).fileKey()));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        }
    }

    private static InputException taken(Path results) {
        return new InputException(results + " is being written by another run");
    }
}
