package org.talweg.launcher;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;

/**
 * A folder that belongs to one process, and goes when that ends. The process holds a lock in it, so that a later one
 * can tell the folder of a killed process and clear it away. Locks need not reach other hosts, so each clears its own.
 */
final class ProcessFolder implements AutoCloseable {
    private static final String LOCK = "lock";
    /** A folder is made before it can be locked, and a killed process's child may still be writing to it. */
    private static final Duration GRACE = Duration.ofMinutes(5);

    private final Path path;
    private final FileChannel lock;

    private ProcessFolder(Path path) throws IOException {
        this.path = path;
        lock = openLock(path.resolve(LOCK));
        try {
            lock.tryLock();
        } catch (IOException e) {
            // On a file system without locks nobody gets one, so nobody takes the folder for abandoned.
        }
    }

    static ProcessFolder create(Path cache) throws IOException {
        Path all = Files.createDirectories(cache.resolve("processes-".concat(System.getProperty("talweg.host", ""))));
        clearAbandoned(all);
        return new ProcessFolder(Files.createDirectory(all.resolve(Long.toHexString(new Random().nextLong()))));
    }

    Path path() {
        return path;
    }

    @Override
    public void close() throws IOException {
        lock.close();
        delete(path);
    }

    static FileChannel openLock(Path file) throws IOException {
        return FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    /** Deletes as much as it can, and follows no link. */
    static void delete(Path path) {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            for (Path child : children(path)) {
                delete(child);
            }
        }
        path.toFile().delete();
    }

    private static void clearAbandoned(Path all) {
        long limit = System.currentTimeMillis() - GRACE.toMillis();
        for (Path folder : children(all)) {
            if (folder.toFile().lastModified() < limit && isUnlocked(folder)) {
                delete(folder);
            }
        }
    }

    private static boolean isUnlocked(Path folder) {
        try (FileChannel lock = openLock(folder.resolve(LOCK))) {
            return lock.tryLock() != null;
        } catch (IOException e) {
            return false;
        }
    }

    private static List<Path> children(Path folder) {
        List<Path> children = new ArrayList<>();
        for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
            children.add(folder.resolve(name));
        }
        return children;
    }
}
