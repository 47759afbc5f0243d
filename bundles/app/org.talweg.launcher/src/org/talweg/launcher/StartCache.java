package org.talweg.launcher;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * What makes a start quick, for one product on one runtime: Equinox's configuration with the bundles resolved, and the
 * JVM's archive of parsed classes. The first start makes them by a {@link TrainingRun}. Each is put in place by a
 * rename, and a start without them is only slower.
 */
final class StartCache {
    private static final String PREFIX = "start-";
    private static final Duration MAX_AGE = Duration.ofDays(30);

    private final Product product;
    private final Path cache;
    private final String name;
    private final ConfigurationArchive saved;
    /** Named by the start script, which must know it before there is a JVM. */
    private final Optional<Path> classArchive;

    StartCache(Product product, Path cache) {
        this.product = product;
        this.cache = cache;
        List<String> place = List.of(
                product.launcher().toString(),
                System.getProperty("java.home"),
                System.getProperty("java.vm.version"),
                System.getProperty("os.arch"));
        String classes = System.getProperty("talweg.classes");
        classArchive = classes == null ? Optional.empty() : Optional.of(Path.of(classes));
        // Not by the archive's folder, so that a cache can be moved.
        String archiveName =
                classArchive.isEmpty() ? "" : String.valueOf(classArchive.get().getFileName());
        name = PREFIX.concat(Integer.toHexString(List.of(place, archiveName).hashCode()));
        saved = new ConfigurationArchive(cache.resolve(name.concat(".zip")));
    }

    /** A configuration within the process's own folder. Equinox fills it if it is empty. */
    Path configuration(Path own) throws IOException {
        Path folder = own.resolve("configuration");
        String fingerprint = product.fingerprint();
        if (!saved.restore(folder, stamp(fingerprint))) {
            try {
                renew(fingerprint, own.resolve("draft"));
            } catch (IOException e) {
                // The disk may be full, say. If the real start fails too, it tells why.
            }
            saved.restore(folder, stamp(fingerprint));
        }
        return folder;
    }

    /** Includes the size of the archive of classes, so that a lost or truncated one is made again. */
    private String stamp(String fingerprint) {
        if (classArchive.isEmpty()) {
            return fingerprint;
        }
        return String.join(
                " ", fingerprint, Long.toString(classArchive.get().toFile().length()));
    }

    /** Of several first starts one does this, and the others do not wait for it. */
    private void renew(String fingerprint, Path draft) throws IOException {
        try (FileChannel lock = ProcessFolder.openLock(cache.resolve(name + ".lock"))) {
            if (isHeld(lock)) {
                return;
            }
            deleteOldFiles();
            TrainingRun cold = new TrainingRun(product, Files.createDirectories(draft.resolve("cold")));
            if (!cold.run()) {
                return;
            }
            ConfigurationArchive fresh = new ConfigurationArchive(draft.resolve("configuration.zip"));
            if (classArchive.isPresent()) {
                // Classes are archived from a start like the later ones, which find a configuration.
                TrainingRun warm = new TrainingRun(product, draft.resolve("warm"));
                fresh.save(cold.configuration(), fingerprint);
                fresh.restore(warm.configuration(), fingerprint);
                Path classes = warm.archiveClasses();
                if (Files.exists(classes)) {
                    publish(classes, classArchive.get());
                }
            }
            fresh.save(cold.configuration(), stamp(fingerprint));
            publish(fresh.file(), saved.file());
        } finally {
            ProcessFolder.delete(draft);
        }
    }

    private static boolean isHeld(FileChannel lock) {
        try {
            return lock.tryLock() == null;
        } catch (IOException e) {
            // A file system without locks: the work may be done twice.
            return false;
        }
    }

    /** Old files may be of products and runtimes that are gone. One that is still needed is made again. */
    private void deleteOldFiles() throws IOException {
        long limit = System.currentTimeMillis() - MAX_AGE.toMillis();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(cache, PREFIX + "*.{zip,jsa}")) {
            for (Path file : files) {
                if (file.toFile().lastModified() < limit) {
                    ProcessFolder.delete(file);
                }
            }
        }
    }

    private static void publish(Path draft, Path place) throws IOException {
        // The JVM makes its archive read-only.
        draft.toFile().setWritable(true);
        try (FileChannel content = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            content.force(true);
        }
        Files.move(draft, place, StandardCopyOption.ATOMIC_MOVE);
    }
}
